// Package crosswalk is the engine that converts metadata records from one
// application profile to another, and accounts for every piece of text it reads.
//
// A [Reader] cuts the input into raw records. Workers parse each one, hand it
// to a [Mapper], check the result against its [Profile] and have the [Writer]
// encode it. [Run] writes the results in input order and returns a [Report].
//
// The package knows no file format and no rule syntax. Package rules supplies
// profiles and mappers, and package formats supplies readers and writers.
//
// Structs may gain fields in a later release, so write their literals with keys.
package crosswalk
