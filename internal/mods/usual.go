package mods

import "slices"

// UsualPlace returns where a reader expects a child among its siblings: lower
// places come first. Unlike Rank, it orders those that the schema leaves free.
func (e *Element) UsualPlace(local string) int {
	if local == "nonSort" {
		return -1 // The article stands before its title.
	}
	return slices.IndexFunc(e.children, func(c child) bool { return c.name == local })
}
