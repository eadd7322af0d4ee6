package xmlscan_test

import (
	"github.com/crosswalk-engine/crosswalk/formats/internal/envelope"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
)

func init() { xmlscan.NewEnvelope = func() xmlscan.Envelope { return envelope.New() } }
