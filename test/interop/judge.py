"""Answers lines as Judge.java does. In place of a form, each has the package, the number of bits and any order, as in numpy:10:little."""
import base64
import json
import sys

import numpy
from bitarray import bitarray

for line in sys.stdin:
    request, form, text = line.split()
    package, width, *order = form.split(":")
    options = {"bitorder" if package == "numpy" else "endian": name for name in order}
    value, width = json.loads(text), int(width)
    if request == "make":
        flags = [index in value for index in range(width)]
        packed = numpy.packbits(flags, **options) if package == "numpy" else bitarray(flags, **options)
        answer = base64.b64encode(packed.tobytes()).decode()
    else:
        data = base64.b64decode(value)
        if package == "numpy":
            flags = numpy.unpackbits(numpy.frombuffer(data, numpy.uint8), **options)
        else:
            flags = bitarray(**options)
            flags.frombytes(data)
        answer = [index for index in range(width) if flags[index]]
    print(json.dumps(answer), flush=True)
