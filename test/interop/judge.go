// Answers lines as Judge.java does, for bits-and-blooms/bitset. In place of a form, each has the set's length.
package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"os"

	"github.com/bits-and-blooms/bitset"
)

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func main() {
	if os.Getenv("ORDER") == "little" {
		bitset.LittleEndian()
	}
	input, output := bufio.NewReader(os.Stdin), json.NewEncoder(os.Stdout)
	for {
		var request, text string
		var width uint
		if _, err := fmt.Fscanln(input, &request, &width, &text); err != nil {
			return
		}
		bits, indices, bytes := bitset.New(width), []uint{}, []byte{}
		if request == "make" {
			check(json.Unmarshal([]byte(text), &indices))
			for _, index := range indices {
				bits.Set(index)
			}
			bytes, err := bits.MarshalBinary()
			check(err)
			check(output.Encode(bytes))
			continue
		}
		check(json.Unmarshal([]byte(text), &bytes))
		check(bits.UnmarshalBinary(bytes))
		if bits.Len() != width {
			panic("the length differs")
		}
		for index := uint(0); index < width; index++ {
			if bits.Test(index) {
				indices = append(indices, index)
			}
		}
		if bits.Count() != uint(len(indices)) {
			panic("it counts a bit that it cannot test")
		}
		check(output.Encode(indices))
	}
}
