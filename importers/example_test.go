package importers_test

import (
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/termweave/termweave/importers"
)

// Import tells a list by its headings. With no project to add to, it starts a new one.
func ExampleImport() {
	folder, err := os.MkdirTemp("", "example")
	if err != nil {
		log.Panic(err)
	}
	defer os.RemoveAll(folder)
	path := filepath.Join(folder, "rooms.csv")
	if err := os.WriteFile(path, []byte("Room,Capacity\nHall,80\nStudio,24\n"), 0o644); err != nil {
		log.Panic(err)
	}

	plan, err := importers.Import(nil, []string{path}, importers.Options{})
	if err != nil {
		log.Panic(err)
	}
	for _, room := range plan.Project.Rooms {
		fmt.Println(room.Name, room.Capacity)
	}
	// Output:
	// Hall 80
	// Studio 24
}
