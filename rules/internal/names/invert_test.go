package names

import (
	"strings"
	"testing"
)

// inversions holds names in direct order and their headings, by kind.
var inversions = map[string][][2]string{
	"ordinary": {
		{"Charles W. Cushman", "Cushman, Charles W."},
		{"Zora Neale Hurston", "Hurston, Zora Neale"},
		{"Wole Soyinka", "Soyinka, Wole"},
		{"Xiaoming Chen", "Chen, Xiaoming"},
		{"Lech Wałęsa", "Wałęsa, Lech"},
		{"Лев Николаевич Толстой", "Толстой, Лев Николаевич"},
		{"Νίκος Καζαντζάκης", "Καζαντζάκης, Νίκος"},
		{" Ada\u00a0 Lindqvist. ", "Lindqvist, Ada"},
		{"MARY ELLEN MARK", "MARK, MARY ELLEN"},
		{"Jean DUPONT", "DUPONT, Jean"},
		{"LaToya Okafor", "Okafor, LaToya"},
	},
	"words that are also names": {
		{"Jack London", "London, Jack"},
		{"Virginia Woolf", "Woolf, Virginia"},
		{"Anatole France", "France, Anatole"},
		{"Alice Waters", "Waters, Alice"},
		{"Frederic Edwin Church", "Church, Frederic Edwin"},
		{"Robert W. Service", "Service, Robert W."},
		{"Ed Sorel", "Sorel, Ed"},
		{"Lionel Bart", "Bart, Lionel"},
		{"Thomas King", "King, Thomas"},
		{"Grace Au", "Au, Grace"},
		{"Bella Abzug (1920-1998)", "Abzug, Bella, 1920-1998"},
		{"Logan Pearsall Smith", "Smith, Logan Pearsall"},
		{"Christian Vorbrugg", "Vorbrugg, Christian"},
		{"Ada Ladders", "Ladders, Ada"},
		{"Stella Gibbons", "Gibbons, Stella"},
		{"George Bellows (1882-1925)", "Bellows, George, 1882-1925"},
		{"Yo-Yo Ma", "Ma, Yo-Yo"},
	},
	"particles": {
		{"Peter Van Harten", "Van Harten, Peter"},
		{"Ludwig van Beethoven", "Beethoven, Ludwig van"},
		{"Joost van Dam", "Dam, Joost van"},
		{"James Van Der Zee", "Van Der Zee, James"},
		{"Simone de Beauvoir", "Beauvoir, Simone de"},
		{"Jean de La Fontaine", "La Fontaine, Jean de"},
		{"Daphne du Maurier", "du Maurier, Daphne"},
		{"Ursula K. Le Guin", "Le Guin, Ursula K."},
		{"Ruth St. Denis", "St. Denis, Ruth"},
		{"Edna St. Vincent Millay", "Millay, Edna St. Vincent"},
		{"Seán Ó Faoláin", "Ó Faoláin, Seán"},
		{"Siobhán Ní Bhriain", "Ní Bhriain, Siobhán"},
		{"Anwar al-Sadat", "al-Sadat, Anwar"},
		{"Gamal Abdel Nasser", "Abdel Nasser, Gamal"},
		{"Van Morrison", "Morrison, Van"},
		{"Yves Saint Laurent", "Saint Laurent, Yves"},
		{"Buffy Sainte Marie", "Sainte Marie, Buffy"},
		{"Edna Saint Vincent Millay", "Millay, Edna Saint Vincent"},
	},
	"compound surnames": {
		{"Gabriel García Márquez", "García Márquez, Gabriel"},
		{"José Ortega y Gasset", "Ortega y Gasset, José"},
		{"Miguel de Cervantes Saavedra", "Cervantes Saavedra, Miguel de"},
		{"Oscar Niemeyer Filho", "Niemeyer Filho, Oscar"},
	},
	"suffixes": {
		{"Martin Luther King Jr.", "King, Martin Luther, Jr."},
		{"Martin Luther King, Jr.", "King, Martin Luther, Jr."},
		{"John D. Rockefeller III", "Rockefeller, John D., III"},
		{"Orvel P. Tandry, M.D.", "Tandry, Orvel P., M.D."},
		{"Ada Lindqvist Ph.D.", "Lindqvist, Ada, Ph.D."},
		{"Ada Lindqvist, Ph. D.", "Lindqvist, Ada, Ph. D."},
		{"Alexandre Dumas père", "Dumas, Alexandre, père"},
		{"Hans Holbein the Younger", "Holbein, Hans, the Younger"},
		{"Ada Lindqvist, Photographer", "Lindqvist, Ada, Photographer"},
	},
	"terms of address": {
		{"Sir John A. Macdonald", "Macdonald, John A., Sir"},
		{"Mrs. Tom Okafor", "Okafor, Tom, Mrs."},
		{"Lt. Col. John McCrae", "McCrae, John, Lt. Col."},
		{"Rev. Dr. Martin Luther King Jr.", "King, Martin Luther, Jr., Rev. Dr."},
		{"The Honourable Lincoln Alexander", "Alexander, Lincoln, The Honourable"},
		{"Minister of Health Ada Lindqvist", "Lindqvist, Ada, Minister of Health"},
		{"Dr. King Jr.", "King, Jr., Dr."},
		{"Mrs. Green", "Green, Mrs."},
	},
	"initials and short forms": {
		{"W. E. B. Du Bois", "Du Bois, W. E. B."},
		{"A.Y. Jackson", "Jackson, A.Y."},
		{"J.R. Okafor", "Okafor, J.R."},
		{"J Okafor", "Okafor, J"},
		{"JB Priestley", "Priestley, JB"},
		{"e. e. cummings", "cummings, e. e."},
		{"Reg. Towers", "Towers, Reg."},
		{"Wm. Notman", "Notman, Wm."},
	},
	"hyphens": {
		{"Margaret Bourke-White", "Bourke-White, Margaret"},
		{"Jean-Paul Sartre", "Sartre, Jean-Paul"},
		{"J.-P. Sartre", "Sartre, J.-P."},
		{"Antoine de Saint-Exupéry", "Saint-Exupéry, Antoine de"},
	},
	"brackets": {
		{"[Pete] Ward", "Ward, [Pete]"},
		{"[Ada Lindqvist]", "[Lindqvist, Ada]"},
		{"Ada [Lindqvist?]", "[Lindqvist?], Ada"},
		{"A[da] Lindqvist", "Lindqvist, A[da]"},
	},
	"life dates": {
		{"Ada Lindqvist (1901-1988)", "Lindqvist, Ada, 1901-1988"},
		{"Ada Lindqvist, 1901-1988.", "Lindqvist, Ada, 1901-1988"},
		{"Ada Lindqvist 1901–1988", "Lindqvist, Ada, 1901–1988"},
		{"Ada Lindqvist (b. 1950)", "Lindqvist, Ada, b. 1950"},
		{"Tom Okafor Jr., ca. 1850-1920?", "Okafor, Tom, Jr., ca. 1850-1920?"},
		{"Josse de Momper (1564-1635)", "Momper, Josse de, 1564-1635"},
		{"Maxfield Parrish (1870-1966)", "Parrish, Maxfield, 1870-1966"},
	},
	"fuller forms and nicknames": {
		{"T. S. (Thomas Stearns) Eliot", "Eliot, T. S. (Thomas Stearns)"},
		{"C. S. Lewis (Clive Staples)", "Lewis, C. S. (Clive Staples)"},
		{`Charles "Teenie" Harris`, `Harris, Charles "Teenie"`},
		{"Ada Lindqvist (née Berg)", "Lindqvist, Ada (née Berg)"},
	},
}

func TestInvert(t *testing.T) {
	for kind, pairs := range inversions {
		t.Run(kind, func(t *testing.T) {
			for _, pair := range pairs {
				for _, name := range pair {
					if got, sure := Invert(name); got != pair[1] || !sure || Classify(name) != Personal {
						t.Errorf("Invert(%q) = %q, %v (kind %d); want %q", name, got, sure, Classify(name), pair[1])
					}
				}
			}
		})
	}
}

// unchanged holds the names that Invert must leave as entered.
var unchanged = []struct {
	what  string
	kind  Kind
	sure  bool
	names []string
}{
	{"inverted", Personal, true, []string{
		"Cushman, Charles W., 1896-1972", "Cody, H. A. (Hiram Alfred)", "Lindqvist,Ada", "Lloyd George, David", "Ford, Jr., Henry",
		"Bank, Melissa", "Bureau, André", "Woolf, Virginia", "Smith, M.A.", "Veblen, Thorstein", "Mao, Zedong", "Smith, Mrs.",
		"Díaz de la Peña, Narcisse Virgile", "Leonardo, da Vinci, 1452-1519", "Charles II, King of England", "John, the Baptist, Saint",
	}},
	{"known by a given name", Personal, true, []string{"Elizabeth II", "Queen Victoria", "Mother Teresa", "Sir Gerald", "Aunt Mary"}},
	{"single names", Unsure, true, []string{"", "Madonna", "Voltaire,", "[Okafor]", "Giotto, 1266?-1337", "Massey-Harris", "Little, Brown"}},
	{"family name first", Unsure, true, []string{"毛泽东", "村上 春樹", "김 대중", "အောင် ဆန်း"}},
	{"bodies by a word", Corporate, true, []string{
		"Toronto Telegram", "[Telegram staff]", "Eastman Kodak Co.", "Indiana University", "Harbour Studio", "Hogarth Press",
		"Sarah Lawrence College", "Alfred A. Knopf, Inc.", "Benny Goodman Sextet", "Wilson Realty", "Hull House", "Trinity Church",
		"Cherokee Nation", "City of Toronto", "Lindqvist family", "Fratelli Alinari", "Deutsche Forschungsgemeinschaft",
		"Logan Minstrels", "Periódico El Espectador", "Cuarteto Carlos Gardel", "Wiener Kammerorchester",
		"Iwanami Shoten", "Московский университет", "東京大学", "جامعة القاهرة", "Alcoholics Anonymous Society",
	}},
	{"bodies by their form", Corporate, true, []string{
		"Underwood & Underwood", "Simon & Schuster", "McKim, Mead & White", "Wm. Notman & Son", "Sears, Roebuck and Co.",
		"Carl Zeiss AG", "Canada. Environment Canada", "J.R. Clancy (Firm)", "Jethro Tull (Musical group)", "Toronto (Ont.)",
	}},
	{"vessels", Corporate, true, []string{"HMCS Haida", "U.S.S. Maine", "Mark Twain (Riverboat)", "Stella Maris (Cabin cruiser)", "Edmund Fitzgerald (Ship)"}},
	{"placeholders", Placeholder, true, []string{
		"Unknown photographer", "Photographer unknown", "[Unknown]", "Anonymous", "Various artists", "[s.n.]", "n/a", "???",
		"Author not given", "Not listed", "No photographer", "Multiple authors", "Name withheld",
	}},
	{"everyday words", Unsure, false, []string{
		"Black Star", "General Mills", "Bell Canada", "Georgia Pacific", "Lincoln Park", "Ida Noyes Hall", "Hamilton Spectator",
		"Stanley Tools", "Grateful Dead", "Sudbury Wolves", "Planned Parenthood", "Kettle Welding", "Corning Glass", "Allen Gristmill", "Heinz Pickles", "Svenska Flaggan", "Le Devoir",
		"BBC Scotland", "ComCore Zeta", "Howard Johnson's", "Expo 67", "S.S. Noronic", "Nova Scotia", "Calgary, Alberta",
	}},
	{"a given name and a word", Unsure, false, []string{
		"Bella Musica", "Bella Tavola", "Logan Jugglers", "Howard Jugglers", "Olan Mills", "Charlotte Hornets", "Pearl Jam", "Stella Polaris", "Victor Harmonica",
	}},
	{"no known name", Unsure, false, []string{"Coquemer Imp", "Lynyrd Skynyrd", "Primal Scream", "Borussia Dortmund", "Vrolijke Zangers"}},
	{"a word before a name", Unsure, false, []string{
		"After Jacques Callot", "D'après Jacques Callot", "Nach Albrecht Dürer", "Follower of Jacques Callot", "Gimnazija Ivan Cankar",
	}},
	{"patronymics", Unsure, false, []string{
		"'Ukba b. Nafi", "ʻUqbah ibn Nāfiʻ", "Ahmad Ibn Hanbal", "Fatima bint Muhammad", "Zayd b. Thabit", "Moses ben Maimon",
	}},
	{"two surnames", Unsure, false, []string{"Houghton Mifflin", "Goldman Sachs", "Smith John", "Van Horn"}},
	{"perhaps family name first", Unsure, false, []string{"Mao Zedong", "Kim Dae-jung", "Ban Ki-moon", "Bartók Béla", "Smith J.", "Толстой Лев Николаевич"}},
	{"perhaps no family name", Unsure, false, []string{"Dante Alighieri, 1265-1321", "Joan of Arc", "Malcolm X", "Dar al-Maarif", "نجيب محفوظ"}},
	{"several people", Unsure, false, []string{
		"John and Mary Smith", "John & Mary Smith", "Mr. & Mrs. Okafor", "Ada Lindqvist, Tom Okafor", "Lindqvist, Ada; Okafor, Tom",
		"Lindqvist, Ada, Okafor, Tom", "Ada Lindqvist / Tom Okafor", "Ada Lindqvist or Tom Okafor", "Ada Lindqvist et al.",
	}},
	{"more than a name", Unsure, false, []string{
		"Photo by Ada Lindqvist", "Attributed to Ada Lindqvist", "Chez Pierre Mortier", "Ada Lindqvist, Toronto", "Tom Okafor, Mayor",
		"Ada Lindqvist (Toronto, Ont.)", "Ada [Lindqvist", "Ada Lindqvist\xff", strings.Repeat("a", maxName) + " Okafor",
	}},
}

func TestNamesLeftAsEntered(t *testing.T) {
	for _, tt := range unchanged {
		t.Run(tt.what, func(t *testing.T) {
			for _, name := range tt.names {
				if got, sure := Invert(name); got != name || sure != tt.sure || Classify(name) != tt.kind {
					t.Errorf("Invert(%q) = %q, %v (kind %d); want it unchanged, %v (kind %d)", name, got, sure, Classify(name), tt.sure, tt.kind)
				}
				if got := Uninvert(name); tt.kind != Personal && got != name {
					t.Errorf("Uninvert(%q) = %q", name, got)
				}
			}
		})
	}
}

func TestUninvert(t *testing.T) {
	for heading, want := range map[string]string{
		"Van Harten, Peter":                   "Peter Van Harten",
		"Beethoven, Ludwig van":               "Ludwig van Beethoven",
		"Alembert, Jean Le Rond d'":           "Jean Le Rond d'Alembert",
		"Cushman, Charles W., 1896-1972":      "Charles W. Cushman (1896-1972)",
		"King, Martin Luther, Jr., 1929-1968": "Martin Luther King Jr. (1929-1968)",
		"Ford, Jr., Henry":                    "Henry Ford Jr.",
		"Okafor, Tom III":                     "Tom Okafor III",
		"Scott, Walter, Sir, 1771-1832.":      "Sir Walter Scott (1771-1832)",
		"Okafor, J.R.":                        "J.R. Okafor",
		"Okafor Jr. MD, Tom":                  "Tom Okafor Jr. MD",
		"Okafor, Dr. Tom":                     "Dr. Tom Okafor",
		"Green, Mrs.":                         "Mrs. Green",
		"Cody, H. A. (Hiram Alfred)":          "H. A. (Hiram Alfred) Cody",
		"Cobb, Irvin S., (Irvin Shrewsbury)":  "Irvin S. (Irvin Shrewsbury) Cobb",
		"Morgan, J. de (Jacques)":             "J. (Jacques) de Morgan",
		"Lindqvist, Ada (Photographer)":       "Ada Lindqvist (Photographer)",
		"Lindqvist, Ada, ed.":                 "Ada Lindqvist, ed.",
		"Lindqvist, Ada.":                     "Ada Lindqvist",
		"Towers, Reg.":                        "Reg. Towers",
		"Ward, [Pete]":                        "[Pete] Ward",
		"[Ward, Pete]":                        "[Pete Ward]",
	} {
		if got := Uninvert(heading); got != want {
			t.Errorf("Uninvert(%q) = %q, want %q", heading, got, want)
		}
	}
	for _, name := range []string{
		"Ada Lindqvist", "Charles II, King of England", "Leonardo, da Vinci, 1452-1519", "Paul, Saint", "John, the Baptist, Saint",
		"Bedford, John Russell, Duke of", "Byron, George Gordon Byron, Baron, 1788-1824", "Mary, Blessed Virgin, Saint",
	} {
		if got := Uninvert(name); got != name {
			t.Errorf("Uninvert(%q) = %q, want it unchanged", name, got)
		}
	}
}

func TestHeading(t *testing.T) {
	for _, tt := range []struct{ name, address, dates, want string }{
		{"Scott, Walter", "Sir", "1771-1832", "Scott, Walter, Sir, 1771-1832"},
		{"Scott, Walter,", "Sir,", "(1771-1832)", "Scott, Walter, Sir, 1771-1832"},
		{"Scott, Walter.", "", "1771-1832.", "Scott, Walter, 1771-1832"},
		{"Scott, Walter, Sir, 1771-1832", "Sir", "1771-1832", "Scott, Walter, Sir, 1771-1832"},
		{"Scott, Walter, 1771-1832", "Sir", "", "Scott, Walter, Sir, 1771-1832"},
		{"Scott, Walter, 1771-", "", "1771-1832", "Scott, Walter, 1771-1832"},
		{"Scott, Walter, 1771-1832", "", "1772-1833", "Scott, Walter, 1771-1832, 1772-1833"},
		{"Cushman, Charles W.", "", "1896-1972", "Cushman, Charles W., 1896-1972"},
		{"King, Charles", "King", "", "King, Charles, King"},
		{"Napoleon", "I, Emperor of the French", "1769-1821", "Napoleon I, Emperor of the French, 1769-1821"},
		{"Ford, Henry", "II", "", "Ford, Henry, II"},
		{"Cody, H. A.", "(Hiram Alfred)", "", "Cody, H. A. (Hiram Alfred)"},
		{"Harbour Studio", "", "", "Harbour Studio"},
		{"", "", "1900-", "1900-"},
	} {
		if got := Heading(tt.name, tt.address, tt.dates); got != tt.want {
			t.Errorf("Heading(%q, %q, %q) = %q, want %q", tt.name, tt.address, tt.dates, got, tt.want)
		}
	}
}
