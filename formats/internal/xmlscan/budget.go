package xmlscan

import "fmt"

// MaxExpansion is the most bytes that a reader may make of one record beyond
// its text. A long name above many short texts is repeated for each of them.
const MaxExpansion = 64 << 20

// ErrExpansion is why a record fails that is past MaxExpansion.
var ErrExpansion = fmt.Errorf("with each of its texts named in full, the record is past the limit of %d MiB; split it", MaxExpansion>>20)
