package timestamp

import (
	"testing"
	"time"
)

func TestParse(t *testing.T) {
	want := time.Date(2020, 5, 31, 14, 7, 0, 0, time.UTC)
	for _, text := range []string{
		"1590934020", "1,590,934,020", "2020-05-31T14:07:00Z", "2020-05-31T14:07:00+0000",
		"2020-05-31T16:07:00+02:00", "2020-05-31 14:07:00.000000 UTC",
		"2020-05-31 14:07:00+00", "2020-05-31T14:07", "2020/05/31 14:07", "31.05.2020 14:07",
		"5/31/2020 2:07\u202fpm", "31/5/2020 14:07:00", "31-May-2020 14:07",
	} {
		if got, err := Parse(text); err != nil || !got.Equal(want) {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
	for _, text := range []string{"5/6/2020 14:07", "43982", "1.59E+09", "2020-05-31 14:07:00 EST"} {
		if got, err := Parse(text); err == nil {
			t.Errorf("%q was read as %v", text, got)
		}
	}
}
