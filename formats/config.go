package formats

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"strings"

	"github.com/crosswalk-engine/crosswalk/formats/internal/photocat"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/files/charset"
)

// meetConfig stops the run at a collection's configuration that is not in force.
func (x *xmlFile) meetConfig(chunk *xmlscan.Chunk) error {
	if !strings.Contains(chunk.Data, photocat.Configuration.Space) {
		return nil
	}
	x.count++
	var tree xmlscan.Tree
	if x.options.CollectionConfig != "" && tree.Parse(chunk) == nil && maps.Equal(photocat.ReadConfig(&tree).Private, x.config.Private) {
		x.passedOver = append(x.passedOver, x.name)
		return nil
	}
	return fmt.Errorf("%s is a photocat collection's configuration; %w", x.name, ErrCollectionConfig)
}

func readConfig(path string) (photocat.Config, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return photocat.Config{}, errors.Unwrap(err)
	}
	decoded, err := charset.XML(data[:min(len(data), 4<<10)], strings.NewReader(string(data)), "")
	if err != nil {
		return photocat.Config{}, err
	}
	chunk, err := xmlscan.NewCutter(decoded, []xmlscan.Name{photocat.Configuration}).Next()
	var tree xmlscan.Tree
	if errors.Is(err, io.EOF) {
		err = errors.New("this is not a photocat collection's configuration")
	} else if err == nil {
		err = tree.Parse(&chunk)
	}
	if line := lineOf(err); line > 0 {
		err = fmt.Errorf("line %d: %w", line, err)
	}
	return photocat.ReadConfig(&tree), err
}
