package exam

import "time"

var (
	Tune  = &tune
	Since = time.Since
	Stats [12]int
)
