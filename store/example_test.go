package store_test

import (
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/termweave/termweave/store"
	"github.com/termweave/termweave/timetable"
)

// Each change is saved at once, and can be undone even after the file has been closed.
func Example() {
	check := func(err error) {
		if err != nil {
			log.Panic(err)
		}
	}
	folder, err := os.MkdirTemp("", "example")
	check(err)
	defer os.RemoveAll(folder)
	path := filepath.Join(folder, "autumn"+store.Extension)

	file, err := store.Create(path, timetable.New())
	check(err)
	p := file.Project().Clone()
	p.Rooms = append(p.Rooms, timetable.Room{ID: timetable.NewID[timetable.RoomID](p), Name: "Hall", Capacity: 80})
	check(file.Save(store.Change{Label: "Add Hall", Project: p}))
	check(file.Close())

	file, err = store.Open(path)
	check(err)
	defer file.Close()
	fmt.Println("rooms:", len(file.Project().Rooms), "undo:", file.UndoLabel())
	check(file.Undo())
	fmt.Println("rooms:", len(file.Project().Rooms), "redo:", file.RedoLabel())
	// Output:
	// rooms: 1 undo: Add Hall
	// rooms: 0 redo: Add Hall
}
