declare const middlewareOptions: {
    readonly immutableCheck: {
        readonly isImmutable: (value: unknown) => boolean;
    };
    readonly serializableCheck: {
        readonly getEntries: (value: object) => [
            string,
            unknown
        ][];
        readonly disableCache: boolean;
    };
};
declare const devToolsOptions: {
    readonly stateSanitizer: <S>(state: S) => S;
    readonly actionSanitizer: <A>(action: A) => A;
};
export { devToolsOptions, middlewareOptions };
