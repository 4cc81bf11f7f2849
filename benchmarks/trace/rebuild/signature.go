package rebuild

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/ethereum/go-ethereum/accounts/abi"

	"github.com/grubrelay/grubrelay/store/textfile"
)

// The limits are far above any real signature, and keep the decoder's types small.
const maxSignatureBytes, maxArrayElements = 4096, 100_000

var (
	signaturePattern = regexp.MustCompile(`^\s*(?:function\s+|event\s+)?(\w+)\s*\((?s)(.+)\)\s*;?\s*$`)
	structPattern    = regexp.MustCompile(`^(?:tuple\s*)?\((?s)(.+)\)((?:\[\d*\])*)([^()]*)$`)
	typePattern      = regexp.MustCompile(`^[a-z]+\d{0,3}(\[\d*\])*$`)
	bareInteger      = regexp.MustCompile(`^(u?int)(\[|$)`)
	arraySize        = regexp.MustCompile(`\[(\d+)\]`)
)

// parameter is an argument of a call or an event, or a field of a struct.
type parameter struct {
	name, kind string
	indexed    bool
	fields     []parameter
}

// parseSignature reads a declaration as Solidity writes it, but with each struct spelled out in parentheses.
func parseSignature(signature string) (name string, parameters []parameter, err error) {
	parts := signaturePattern.FindStringSubmatch(signature)
	if parts == nil || len(signature) > maxSignatureBytes {
		return "", nil, fmt.Errorf("the signature %s is not of the form name(type argument, ...)", textfile.Quote(signature))
	}
	if parameters, err = parseParameters(parts[2]); err == nil {
		err = checkArrays(signature)
	}
	if err != nil {
		return "", nil, fmt.Errorf("the signature of %s has %w", parts[1], err)
	}
	return parts[1], parameters, nil
}

func checkArrays(signature string) error {
	elements := 1.0
	for _, size := range arraySize.FindAllStringSubmatch(signature, -1) {
		n, _ := strconv.ParseFloat(size[1], 64) // Too many digits give infinity.
		elements *= max(n, 1)
	}
	if elements > maxArrayElements {
		return errors.New("arrays that are too large")
	}
	return nil
}

// parseParameters splits a list at the commas outside its structs.
func parseParameters(list string) (parameters []parameter, err error) {
	depth, start := 0, 0
	for i, r := range list + "," {
		switch {
		case r == '(':
			depth++
		case r == ')':
			depth--
		case r == ',' && depth == 0:
			p, err := parseParameter(strings.TrimSpace(list[start:i]))
			if err != nil {
				return nil, err
			}
			parameters, start = append(parameters, p), i+1
		}
		if depth < 0 {
			break
		}
	}
	if depth != 0 {
		return nil, errors.New("a parenthesis without its pair")
	}
	return parameters, nil
}

func parseParameter(declaration string) (p parameter, err error) {
	words := strings.Fields(declaration)
	if len(words) == 0 {
		return p, errors.New("a stray comma")
	}
	parts := structPattern.FindStringSubmatch(declaration)
	if parts != nil {
		p.kind, words = "tuple"+parts[2], strings.Fields(parts[3])
		if p.fields, err = parseParameters(parts[1]); err != nil {
			return p, err
		}
	} else {
		p.kind = bareInteger.ReplaceAllString(words[0], "${1}256$2")
		element, _, _ := strings.Cut(p.kind, "[")
		if _, err := abi.NewType(element, "", nil); err != nil || element == "tuple" || !typePattern.MatchString(p.kind) {
			return p, fmt.Errorf("the unknown type %s; write a struct as its fields, such as (bytes4 version, bytes inputs) name",
				textfile.Quote(words[0]))
		}
		words = words[1:]
	}
	p.indexed = slices.Contains(words, "indexed")
	if len(words) > 0 {
		p.name = words[len(words)-1]
	}
	return p, nil
}

// components numbers the fields, since the decoder wants a distinct Go name for each.
func components(fields []parameter) (marshalled []abi.ArgumentMarshaling) {
	for i, field := range fields {
		marshalled = append(marshalled,
			abi.ArgumentMarshaling{Name: fmt.Sprint("field", i), Type: field.kind, Components: components(field.fields)})
	}
	return marshalled
}

func arguments(parameters []parameter) (inputs abi.Arguments, err error) {
	for _, p := range parameters {
		kind, err := abi.NewType(p.kind, "", components(p.fields))
		if err != nil {
			return nil, err
		}
		inputs = append(inputs, abi.Argument{Name: p.name, Type: kind, Indexed: p.indexed})
	}
	return inputs, nil
}

// place is the way to a value: the index of an argument, and then of a field in each struct.
type place []int

// locate finds a name such as redemptionTx.version. That of a struct gives all its fields.
func locate(parameters []parameter, name string) ([]place, error) {
	var at place
	found := parameter{kind: "tuple", fields: parameters}
	for step := range strings.SplitSeq(name, ".") {
		i := slices.IndexFunc(found.fields, func(p parameter) bool { return p.name == step })
		if i < 0 || found.kind != "tuple" {
			return nil, fmt.Errorf("the signature has no argument named %s, outside an array", textfile.Quote(name))
		}
		found, at = found.fields[i], append(at, i)
		if found.indexed && found.kind != "bytes32" {
			return nil, fmt.Errorf("the argument %s is an indexed %s, and a log keeps only the indexed bytes32 whole", step, found.kind)
		}
	}
	return leaves(found, at)
}

func leaves(p parameter, at place) (places []place, err error) {
	if p.kind == "string" || strings.HasPrefix(p.kind, "bytes") && !strings.Contains(p.kind, "[") {
		return []place{at}, nil
	}
	if p.kind != "tuple" {
		return nil, fmt.Errorf("the argument %s is a %s; only strings and bytes can name a Bitcoin transaction", p.name, p.kind)
	}
	for i, field := range p.fields {
		inner, err := leaves(field, append(slices.Clone(at), i))
		if err != nil {
			return nil, err
		}
		places = append(places, inner...)
	}
	return places, nil
}
