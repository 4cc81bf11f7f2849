package pagetest

import (
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/vm/runtime"
)

func TestFeedPageReadsEachRecordAndTheNextKey(t *testing.T) {
	lister, config := NewFeedPageLister(), &runtime.Config{}
	_, address, _, err := runtime.Create(common.FromHex(FeedPageListerMetaData.Bin), config)
	if err != nil {
		t.Fatal(err)
	}
	long := strings.Repeat("v", 0x102)
	for page, want := range map[string]string{
		"\x00":               "",
		"\x00\x01\x00\x01a1": "a=1;",
		"\x04next\x01\x00\x02a12\x02\x01\x02bc" + long: "a=12;bc=" + long + ";next",
	} {
		reply, _, err := runtime.Call(address, lister.PackList([]byte(page)), config)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := lister.UnpackList(reply); err != nil || string(got) != want {
			t.Errorf("%q is read as %q, %v", page, got, err)
		}
	}
	if _, _, err := runtime.Call(address, lister.PackList([]byte("\x00\x01\x00\x09a1")), config); err == nil {
		t.Error("a record was read past the end of its page")
	}
}
