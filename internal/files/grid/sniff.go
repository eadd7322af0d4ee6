package grid

import (
	"bytes"
	"math"
	"unicode/utf8"
)

const (
	// separators are those that are recognised unasked. The earlier wins a tie.
	separators = "\t,;|"
	// noSeparator splits nothing, since it ends the row first.
	noSeparator = '\n'
	// sampleRows is how many rows are compared, and titleRows how many of them
	// may stand above the header.
	sampleRows = 200
	titleRows  = 30
)

// layout is the shape of a delimited file.
type layout struct {
	separator byte
	width     int // cells in a full row, or 0 if unknown
}

// shape is what one row looks like under some separator.
type shape struct {
	width, filled int  // cells, with and without the empty ones at the end
	prose         bool // a space follows each separator, as in a sentence
	word          bool // the row is a single word
	cutsQuotes    bool // a quoted cell ends where no separator is
	rival         bool // only another separator splits the row
}

// declaredSeparator reads a first line such as "sep=;", which Excel obeys, and
// returns its size: 0 if there is none.
func declaredSeparator(data []byte) (separator byte, size int) {
	end := lineEnd(data)
	line := bytes.TrimPrefix(data[:end], []byte{'"'})
	const key = "sep="
	if len(line) <= len(key) || !bytes.EqualFold(line[:len(key)], []byte(key)) {
		return 0, 0
	}
	separator, padding := line[len(key)], line[len(key)+1:]
	if separator == '\\' && string(padding) == "t" {
		separator, padding = '\t', nil
	}
	if separator == '"' || separator >= utf8.RuneSelf || len(bytes.Trim(padding, separators+`" `)) > 0 {
		return 0, 0
	}
	return separator, end + breakSize(data[end:])
}

// sniff chooses among candidates the separator that makes the best header: an
// early row that the rows below it agree with. Counting separators would not
// do, since the cells of many sheets hold more pipes than their rows do commas.
func sniff(sample []byte, last bool, candidates string) layout {
	best, bestScore := layout{separator: noSeparator}, math.Inf(-1)
	if len(candidates) == 1 {
		best.separator = candidates[0]
	}
	for _, separator := range []byte(candidates) {
		rows := shapes(sample, last, separator)
		for i := range min(len(rows), titleRows) {
			if score, ok := headerScore(rows, i, separator); ok && score > bestScore {
				best, bestScore = layout{separator, rows[i].width}, score
			}
		}
	}
	if best.separator == noSeparator && !last && len(shapes(sample, last, ',')) < 2 {
		best.separator = commonest(sample, candidates)
	}
	return best
}

// commonest serves where rows are too long for the sample to compare them.
func commonest(sample []byte, candidates string) byte {
	best, most := byte(','), 0
	for _, separator := range []byte(candidates) {
		if n := bytes.Count(sample[:lineEnd(sample)], []byte{separator}); n > most {
			best, most = separator, n
		}
	}
	return best
}

// shapes describes the first rows of sample that are whole and not blank.
func shapes(sample []byte, last bool, separator byte) []shape {
	s := splitter{layout: layout{separator: separator}}
	var rows []shape
	for len(sample) > 0 && len(rows) < sampleRows {
		size, result := s.split(sample, last)
		if result == needsMore && s.opened < 0 {
			break
		}
		if result != complete {
			size = s.opened + lineEnd(sample[s.opened:])
		} else if len(bytes.Trim(s.text, separators+" ")) > 0 {
			rows = append(rows, s.shape(bytes.TrimRight(sample[:size], "\r\n")))
		}
		sample = sample[size:]
	}
	return rows
}

// shape describes the row just split, whose text is line.
func (s *splitter) shape(line []byte) shape {
	row := shape{
		width:      len(s.ends),
		filled:     s.filled,
		prose:      s.separator != '\t' && tightSeparators(line, s.separator) == 0,
		word:       !bytes.ContainsAny(line, separators+" "),
		cutsQuotes: s.guessed >= 0,
	}
	for _, other := range []byte(separators) {
		if other != s.separator {
			row.cutsQuotes = row.cutsQuotes || bytes.Contains(s.text, []byte{'"', other, '"'})
			row.rival = row.rival || row.width == 1 && tightSeparators(s.text, other) > 0
		}
	}
	return row
}

// tightSeparators counts those that no space follows, as one would in a sentence.
func tightSeparators(text []byte, separator byte) int {
	return bytes.Count(text, []byte{separator}) - bytes.Count(text, []byte{separator, ' '})
}

// headerScore says how well rows[at] serves as the header, if it can at all.
// Agreement counts most; an early row and a wide one settle close calls.
func headerScore(rows []shape, at int, separator byte) (score float64, ok bool) {
	header, below := rows[at], rows[at+1:]
	if header.width < 2 {
		return 0, false
	}
	fit := agreement(header, below)
	if at > 0 && separator != '\t' && isList(rows[0], header, below, separator) {
		return 0, false
	}
	score = fit - 0.1*float64(min(at, 4)) - 0.01*float64(at) + 0.03*math.Log2(float64(header.width))
	if header.prose {
		score -= 0.4
	}
	if header.cutsQuotes {
		score -= 0.5
	}
	// What stands above is then no title, but the header under another separator.
	if at > 0 && rows[at-1].rival {
		score -= 0.3
	}
	// A title with a comma in it stands above a header that has none.
	if len(below) > 0 && below[0].width == 1 {
		score -= 0.3
	}
	if fit <= 0 {
		score--
	}
	return score, true
}

// agreement runs from 1, where all rows are as wide as the header, to -1,
// where all overflow it.
func agreement(header shape, below []shape) float64 {
	if len(below) == 0 {
		return 0.3
	}
	var sum float64
	for _, row := range below {
		switch {
		case row.filled > header.width:
			sum--
		case row.width == header.width:
			sum++
		case row.width > 1:
			sum += 0.8
		}
	}
	return sum / float64(len(below))
}

// isList reports whether a row that splits, below a first row that does not,
// is a value of a one-column file rather than a header below a title.
func isList(first, row shape, below []shape, separator byte) bool {
	if first.width > 1 {
		return false
	}
	fit := agreement(row, below)
	switch {
	case row.prose:
		return first.word || fit < 0.95
	case separator == ',':
		return false
	case separator == '|' && first.word:
		return fit < 0.95 || row.width < 4 && len(below) < 3
	}
	return fit < 0.6 && (len(below) > 0 || first.word)
}
