package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"github.com/spf13/viper"
	"go.yaml.in/yaml/v3"

	"github.com/crosswalk-engine/crosswalk/internal/suggest"
)

const (
	settingsFile = "crosswalk.yaml"
	originNote   = "origin"
)

// applySettings gives each flag that the command line leaves out its value
// from the environment, or else from the settings file. It names those that it
// took, since they cannot be seen in the command.
func applySettings(cmd *cobra.Command) error {
	v, err := readSettings(cmd.Root())
	if err != nil {
		return err
	}
	var taken []string
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		if err != nil || !isSetting(cmd, f) || !v.IsSet(f.Name) {
			return
		}
		if list, ok := f.Value.(pflag.SliceValue); ok {
			err = mergePairs(v, f, list)
		} else if f.Changed {
			return
		} else if value, ok := v.Get(f.Name).(string); ok {
			err = f.Value.Set(value)
			noteOrigin(f, f.Name)
		} else {
			err = errors.New("give one value, in quotes if it has brackets or a colon")
		}
		if err != nil {
			err = fmt.Errorf("the setting %s, from %s or the environment, is wrong: %w", f.Name, settingsFile, err)
		}
		taken = append(taken, "--"+f.Name)
	})
	if err == nil && taken != nil {
		fmt.Fprintf(cmd.ErrOrStderr(), "Taken from %s or the environment: %s.\n", settingsFile, strings.Join(taken, ", "))
	}
	return err
}

// noteOrigin records on a flag that a setting came from outside the command line.
// The key is one of [job.Settings.Origins].
func noteOrigin(f *pflag.Flag, key string) {
	origin := "CROSSWALK_" + strings.ToUpper(strings.ReplaceAll(f.Name, "-", "_"))
	if os.Getenv(origin) == "" {
		origin = settingsFile
	}
	if f.Annotations == nil {
		f.Annotations = map[string][]string{}
	}
	f.Annotations[originNote] = append(f.Annotations[originNote], key, origin)
}

// origins returns what noteOrigin recorded.
func origins(cmd *cobra.Command) map[string]string {
	found := map[string]string{}
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		for pair := range slices.Chunk(f.Annotations[originNote], 2) {
			found[pair[0]] = pair[1]
		}
	})
	return found
}

// isSetting reports whether a flag may be set from outside the command line.
// An output that is meant for convert must not be overwritten by another command.
func isSetting(cmd *cobra.Command, f *pflag.Flag) bool {
	switch f.Name {
	case "help", "version":
		return false
	case "from", "to":
		// A rule file on the command line names both profiles.
		return !cmd.Flags().Changed("rules")
	case "output", "format":
		return cmd.Name() == "convert"
	}
	return true
}

func readSettings(root *cobra.Command) (*viper.Viper, error) {
	v := viper.New()
	if err := readAsTyped(v); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s: %w", settingsFile, err)
	}
	// People give this name to rule files too.
	if _, hasRules := v.Get("rules").([]any); hasRules || v.InConfig("extends") || v.InConfig("rest") || v.InConfig("fields") {
		v = viper.New()
	}
	for _, key := range slices.Sorted(slices.Values(v.AllKeys())) {
		key, _, _ = strings.Cut(key, ".")
		if known := flagNames(root); !slices.Contains(known, key) {
			return nil, fmt.Errorf("%s: there is no setting %q%s", settingsFile, key, suggest.Hint(key, known))
		}
	}
	v.SetEnvPrefix("crosswalk")
	v.SetEnvKeyReplacer(strings.NewReplacer("-", "_"))
	v.AutomaticEnv()
	return v, nil
}

// readAsTyped gives v the settings file with every value as text. Viper's own
// reading would make the number 2020.1 of 2020.10.
func readAsTyped(v *viper.Viper) error {
	data, err := os.ReadFile(settingsFile)
	if err != nil {
		return err
	}
	var document yaml.Node
	if err := yaml.Unmarshal(data, &document); err != nil {
		return err
	}
	tagAsText(&document)
	var settings map[string]any
	if err := document.Decode(&settings); err != nil {
		return err
	}
	return v.MergeConfigMap(settings)
}

func tagAsText(n *yaml.Node) {
	if n.Kind == yaml.ScalarNode && n.Tag != "!!null" && n.Tag != "!!merge" {
		n.Tag = "!!str"
	}
	for _, child := range n.Content {
		tagAsText(child)
	}
}

func flagNames(cmd *cobra.Command) []string {
	var names []string
	cmd.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, f.Name) })
	for _, sub := range cmd.Commands() {
		names = append(names, flagNames(sub)...)
	}
	return names
}

// mergePairs puts a setting's NAME=TEXT pairs before those of the command
// line, which win where both give one name.
func mergePairs(v *viper.Viper, f *pflag.Flag, flag pflag.SliceValue) error {
	key := f.Name
	var pairs []string
	switch value := v.Get(key).(type) {
	case string:
		pairs = strings.Split(strings.TrimSpace(value), "\n")
	case []any:
		pairs = v.GetStringSlice(key)
	}
	// Viper lower-cases the keys of a mapping, and field names have a case.
	isNoPair := func(p string) bool { return key != "fixes" && !strings.Contains(p, "=") }
	if len(pairs) == 0 && v.Sub(key) != nil || slices.ContainsFunc(pairs, isNoPair) {
		return errors.New(`write it as a list of pairs, such as ["genre=Photographs"]`)
	}
	given := flag.GetSlice()
	pairs = slices.DeleteFunc(pairs, func(pair string) bool {
		name, _, _ := strings.Cut(pair, "=")
		return !strings.Contains(name, "[") && slices.ContainsFunc(given, func(g string) bool { return strings.HasPrefix(g, name+"=") })
	})
	for _, pair := range pairs {
		noteOrigin(f, key+" "+pair)
	}
	return flag.Replace(append(pairs, given...))
}
