package rebuild

import (
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/store/textfile"
)

// Dune has a column for each topic. Its older tables count them from 1.
var topicColumns = []string{"topic0", "topic1", "topic2", "topic3", "topic4"}

// logTable fits eth_getLogs, and the logs of BigQuery, ethereum-etl, Etherscan's API and Dune.
func logTable() textfile.Table {
	columns := []textfile.Column{
		{Name: "address", Aliases: []string{"contract_address"}},
		{Name: "data", Nullable: true},
		{Name: "topics", Optional: true},
		{Name: "removed", Optional: true},
		blockColumn, timeColumn,
	}
	for _, name := range topicColumns {
		columns = append(columns, textfile.Column{Name: name, Optional: true})
	}
	return textfile.Table{Columns: columns, Advice: "export the logs with their address, topics and data"}
}

func (e *export) readLog(row textfile.Row) (err error) {
	var msg message
	if msg.address, err = readAddress(row, "address", row.Text("address")); err != nil {
		return err
	}
	if msg.topics, err = readTopics(row); err != nil {
		return err
	}
	if msg.data, err = readHex(row, "data", nullable(row, "data")); err != nil {
		return err
	}
	e.hasContent = e.hasContent || len(msg.topics) > 0
	e.pages.saw(msg.address, row)
	m := e.registry.match(msg)
	if m == nil || m.source != fromEvent {
		e.skip(NotRegistered)
		return nil
	}
	if strings.EqualFold(row.Text("removed"), "true") {
		e.skip(Removed)
		return nil
	}
	at, err := readMoment(row)
	if err != nil {
		return err
	}
	e.add(m, msg, true, at)
	return nil
}

// readTopics reads a list however it is bracketed, quoted and separated, or the columns of single topics.
func readTopics(row textfile.Row) (topics []common.Hash, err error) {
	words := strings.FieldsFunc(row.Text("topics"), func(r rune) bool { return strings.ContainsRune("[]{}\"', ;|\t\n", r) })
	if len(words) == 0 {
		for _, column := range topicColumns {
			words = append(words, nullable(row, column))
		}
	}
	for _, word := range words {
		if word == "" || strings.EqualFold(word, "null") {
			continue
		}
		topic, err := readHex(row, "topics", word)
		if err != nil {
			return nil, err
		}
		if len(topic) != common.HashLength {
			return nil, row.Errorf("topics: %s is not 64 hex digits; a spreadsheet may have cut it, so export it again", textfile.Quote(word))
		}
		topics = append(topics, common.Hash(topic))
	}
	return topics, nil
}
