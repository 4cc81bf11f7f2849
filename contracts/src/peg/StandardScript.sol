// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice The five output scripts that every Bitcoin wallet can pay, each as a kind and one word.
library StandardScript {
    enum Kind {
        P2PKH,
        P2SH,
        P2WPKH,
        P2WSH,
        P2TR
    }

    /// @notice The script is not P2PKH, P2SH, P2WPKH, P2WSH or P2TR.
    error UnsupportedScript();

    /// @notice Splits a script into its kind and its hash or key, or reverts.
    function split(bytes memory script) internal pure returns (Kind kind, bytes32 program) {
        uint256 start = 2;
        if (script.length == 25) (kind, start) = (Kind.P2PKH, 3);
        else if (script.length == 23) kind = Kind.P2SH;
        else if (script.length == 22) kind = Kind.P2WPKH;
        else if (script.length == 34) kind = script[0] == 0 ? Kind.P2WSH : Kind.P2TR;
        else revert UnsupportedScript();
        assembly ("memory-safe") {
            program := mload(add(add(script, 32), start))
        }
        if (script.length != 34) program = bytes20(program);
        // What a payout is later compared with is the rebuilt script, so that is what must match.
        if (keccak256(join(kind, program)) != keccak256(script)) revert UnsupportedScript();
    }

    /// @notice Rebuilds the script.
    function join(Kind kind, bytes32 program) internal pure returns (bytes memory) {
        if (kind == Kind.P2PKH) return bytes.concat(hex"76a914", bytes20(program), hex"88ac");
        if (kind == Kind.P2SH) return bytes.concat(hex"a914", bytes20(program), hex"87");
        if (kind == Kind.P2WPKH) return bytes.concat(hex"0014", bytes20(program));
        return bytes.concat(kind == Kind.P2WSH ? bytes2(0x0020) : bytes2(0x5120), program);
    }

    /// @notice The smallest output that Bitcoin Core relays at its default dust rate, in satoshis.
    function dustLimit(Kind kind) internal pure returns (uint256) {
        if (kind == Kind.P2PKH) return 546;
        if (kind == Kind.P2SH) return 540;
        return kind == Kind.P2WPKH ? 294 : 330;
    }
}
