package main

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"sync"
	"time"
)

// series is the runs of one thing with each seed from 1.
type series struct {
	// name has everything but the seed that bears on the outcome.
	name          string
	seeds, atOnce int
	build         func() (string, error)
	measure       func(seed int) (result, error)
}

// buildOf returns a function that identifies a program by its content.
func buildOf(path func() (string, error)) func() (string, error) {
	return sync.OnceValues(func() (string, error) {
		name, err := path()
		if err != nil {
			return "", err
		}
		program, err := os.Open(name)
		if err != nil {
			return "", fmt.Errorf("%w; run make cli first", err)
		}
		defer program.Close()
		hash := sha256.New()
		_, err = io.Copy(hash, program)
		return fmt.Sprintf("%.6x", hash.Sum(nil)), err
	})
}

// repeat measures a whole process with each seed, one at a time.
func (s *session) repeat(name string, limit time.Duration, seeds int, measure func(seed int) (result, error)) (results, error) {
	name = fmt.Sprintf("%s, %s, %d threads", name, limit, s.threads)
	return s.complete(series{name: name, seeds: seeds, atOnce: 1, build: s.cliBuild, measure: measure})
}

// complete makes those of the runs whose result is not known yet.
func (s *session) complete(runs series) (results, error) {
	build, err := runs.build()
	if err != nil {
		return nil, err
	}
	all, failures, busy := make(results, runs.seeds), make([]error, runs.seeds), make(chan struct{}, runs.atOnce)
	var running sync.WaitGroup
	for i := range all {
		key := fmt.Sprintf("%s, seed %d", runs.name, i+1)
		var known bool
		if all[i], known = s.log.find(key, build); known {
			continue
		}
		busy <- struct{}{}
		running.Go(func() {
			defer func() { <-busy }()
			if all[i], failures[i] = runs.measure(i + 1); failures[i] == nil {
				all[i].Key, all[i].Build = key, build
				failures[i] = s.log.add(all[i])
			}
		})
	}
	running.Wait()
	if err := cmp.Or(failures...); err != nil {
		return nil, fmt.Errorf("%s: %w", runs.name, err)
	}
	fmt.Fprintf(s.progress, "%s: mean soft %s, %.2f s\n", runs.name, all.cost("%.1f", 1), all.meanSeconds())
	return all, nil
}
