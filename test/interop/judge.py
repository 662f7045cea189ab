"""Answers lines as Judge.java does. In place of a form, each has the package and the number of bits, as in numpy:10."""
import base64
import json
import sys

import numpy
from bitarray import bitarray

for line in sys.stdin:
    request, form, text = line.split()
    package, width = form.split(":")
    value, width = json.loads(text), int(width)
    if request == "make":
        flags = [index in value for index in range(width)]
        packed = numpy.packbits(flags) if package == "numpy" else bitarray(flags)
        answer = base64.b64encode(packed.tobytes()).decode()
    else:
        data = base64.b64decode(value)
        if package == "numpy":
            flags = numpy.unpackbits(numpy.frombuffer(data, numpy.uint8))
        else:
            flags = bitarray()
            flags.frombytes(data)
        answer = [index for index in range(width) if flags[index]]
    print(json.dumps(answer), flush=True)
