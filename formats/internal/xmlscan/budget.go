package xmlscan

import "fmt"

// Limits on what a reader makes of one record.
const (
	// MaxExpansion is the most bytes beyond its text. A long name above many
	// short texts is repeated for each of them.
	MaxExpansion = 64 << 20
	// MaxUnknown is the most names that its profile does not declare, which is
	// as many as a sheet has columns.
	MaxUnknown = 16384
)

// CheckBudget returns why a record fails that is past one of those limits.
func CheckBudget(expansion, unknown int) error {
	switch {
	case expansion > MaxExpansion:
		return fmt.Errorf("with each of its texts named in full, the record is past the limit of %d MiB; split it", MaxExpansion>>20)
	case unknown > MaxUnknown:
		return fmt.Errorf("the record is past the limit of %d different names that its profile does not declare; split it", MaxUnknown)
	}
	return nil
}
