package main

import (
	"errors"
	"fmt"
	"net"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/crosswalk-engine/crosswalk/internal/view/workbench"
	"github.com/crosswalk-engine/crosswalk/internal/work/job"
)

func newServe() *cobra.Command {
	var port count
	cmd := &cobra.Command{
		Use:   "serve [flags]",
		Short: "Open a workbench in the browser",
		Long: `Serve prints the address of a page where you can drop files, choose a target,
supply missing values, edit the rules beside a preview, and download the output
and the report. It runs until Ctrl-C, and then removes its copies of the files.

The page is open to this computer only, and needs no network.`,
		Example: `  crosswalk serve
  crosswalk serve --port 8080`,
		Args: exactly(0, "no arguments; drop the files on its page"),
		RunE: func(cmd *cobra.Command, _ []string) error { return serve(cmd, int(port)) },
	}
	cmd.Flags().Var(&port, "port", "listen on port `N` of 127.0.0.1 (default: any free one)")
	return cmd
}

func serve(cmd *cobra.Command, port int) error {
	ctx, stop := interruptible(cmd)
	defer stop()
	listener, err := net.Listen("tcp4", "127.0.0.1:"+strconv.Itoa(port))
	if err != nil {
		return job.Usage(fmt.Errorf("cannot listen on port %d (%w); give another with --port, or leave it out for a free one", port, err))
	}
	address := listener.Addr().(*net.TCPAddr)
	bench, err := workbench.New(address.Port)
	if err != nil {
		return errors.Join(err, listener.Close())
	}
	fmt.Fprintf(cmd.OutOrStdout(), "The workbench is at http://%s/\nOpen that address in a browser. Ctrl-C stops it.\n", address)
	return errors.Join(bench.Serve(ctx, listener), bench.Close())
}
