// Package realwindow holds only tests. They run the real window on a display of
// their own, send it key and mouse events through the X server, and wait on what
// it shows. Fyne's ci build tag replaces the real driver, so they run without it.
package realwindow
