declare const middlewareOptions: {
    readonly immutableCheck: {
        readonly isImmutable: (value: unknown) => boolean;
    };
};
declare const devToolsOptions: {
    readonly stateSanitizer: <S>(state: S) => S;
    readonly actionSanitizer: <A>(action: A) => A;
    readonly features: Readonly<Record<"export" | "import", "custom"> & Record<"persist" | "pause" | "lock" | "jump" | "skip" | "reorder" | "dispatch" | "sync" | "test", boolean>>;
};
export { devToolsOptions, middlewareOptions };
