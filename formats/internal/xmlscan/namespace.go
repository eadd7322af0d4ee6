package xmlscan

const (
	xmlSpace   = "http://www.w3.org/XML/1998/namespace"
	xmlnsSpace = "http://www.w3.org/2000/xmlns/"
	xlinkSpace = "http://www.w3.org/1999/xlink"
	xsiSpace   = "http://www.w3.org/2001/XMLSchema-instance"
	modsSpace  = "http://www.loc.gov/mods/v3"
)

// A binding is a namespace declaration. The default namespace has no prefix.
type binding struct{ prefix, space string }

// bind adds a declaration that the tag makes.
func (s *scanner) bind(t *tag, prefix, space string) *Error {
	switch {
	case len(s.bindings) == MaxNamespaces:
		return s.fail("at <%s>, more than the limit of %d namespaces are declared; remove those not used", Short(t.qname), MaxNamespaces)
	case len(space) > MaxNamespaceSize:
		return s.fail("<%s> declares a namespace longer than the limit of %d bytes; mend it", Short(t.qname), MaxNamespaceSize)
	case s.declares(t, prefix):
		return s.fail("<%s> declares the same namespace prefix twice; remove one", Short(t.qname))
	case prefix != "" && space == "":
		return s.fail("<%s> declares the prefix %s with an empty namespace; fill it in or remove it", Short(t.qname), Short(prefix))
	case prefix == "xmlns", space == xmlnsSpace, (prefix == "xml") != (space == xmlSpace):
		return s.fail("<%s> declares a prefix or namespace that XML reserves; remove the declaration", Short(t.qname))
	}
	s.bindings = append(s.bindings, binding{prefix, space})
	return nil
}

// declares reports whether the latest tag itself binds the prefix.
func (s *scanner) declares(t *tag, prefix string) bool {
	for _, b := range s.bindings[t.outer:] {
		if b.prefix == prefix {
			return true
		}
	}
	return false
}

// lookup returns the namespace of a prefix, and whether it has a meaning.
func (s *scanner) lookup(prefix string) (string, bool) {
	for i := len(s.bindings) - 1; i >= 0; i-- {
		if b := &s.bindings[i]; b.prefix == prefix {
			return b.space, true
		}
	}
	switch prefix {
	case "xml":
		return xmlSpace, true
	case "xlink":
		s.tolerated |= undeclaredXlink
		return xlinkSpace, true
	case "xsi":
		s.tolerated |= undeclaredXSI
		return xsiSpace, true
	case "mods":
		s.tolerated |= undeclaredMODS
		return modsSpace, true
	}
	return "", prefix == ""
}

// resolveAttrs gives the latest tag's attributes their namespaces.
func (s *scanner) resolveAttrs(t *tag) *Error {
	attrs := s.attrs[t.attrs:]
	for i := range attrs {
		a := &attrs[i]
		if a.Space != "" {
			space, ok := s.lookup(a.Space)
			if !ok {
				return s.undeclared(t, a.Space)
			}
			a.Space = space
		}
		for j := range i {
			if attrs[j].Local == a.Local && attrs[j].Space == a.Space {
				return s.fail("<%s> has the attribute %s twice; remove one", Short(t.qname), Short(a.Local))
			}
		}
	}
	return nil
}

func (s *scanner) undeclared(t *tag, prefix string) *Error {
	return s.fail(`<%s> uses the prefix %s, which is not declared; add xmlns:%[2]s="…" with its namespace`, Short(t.qname), Short(prefix))
}
