// Package oracle tests that a conversion never changes what a MODS record says.
// It reads input and output with encoding/xml, and trusts neither the product's
// XML code nor its ledger. All of it is in the test files.
//
//	go test -v ./internal/dev/oracle                          # generated records
//	CROSSWALK_CORPUS=FOLDER go test -v ./internal/dev/oracle  # real ones too, and xmllint
//
// After the package's name, -seed and -records choose other generated records,
// -examples and -kinds print more of a failure, and -keep FOLDER keeps the
// generated records and every output.
package oracle
