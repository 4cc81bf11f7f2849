// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Difficulty, Rules} from "../src/relay/Difficulty.sol";
import {HeaderChain} from "../src/relay/HeaderChain.sol";

/// @notice What `HeaderChain` does, in plain Solidity: one header at a time, with no packing and no assembly.
contract ReferenceChain {
    /// @param times The newest first.
    /// @param peaks The prefix, then `peakCount` open peaks.
    struct Chain {
        bytes32 blockHash;
        uint32[11] times;
        uint128 work;
        uint32 height;
        uint32 bits;
        uint32 periodBits;
        uint32 periodStart;
        uint32[3] bips;
        uint256 peakCount;
        bytes32[64] peaks;
    }

    /// @notice The digests before and after a batch, and its block hashes.
    /// @param bips The heights from which BIP 34, 66 and 65 hold.
    function extendPlainly(bytes calldata batch, uint32 anchorHeight, Rules calldata rules, uint32[3] calldata bips)
        external
        view
        returns (uint160 parent, uint160 tip, bytes32[] memory hashes)
    {
        if (batch.length < 129) revert HeaderChain.MalformedBatch();
        uint256 start = 149 + 32 * uint256(uint8(batch[128]));
        if (batch.length <= start || (batch.length - start) % 44 != 0) revert HeaderChain.MalformedBatch();
        Chain memory chain = _unpack(batch);
        chain.bips = bips;
        parent = _digest(chain);
        hashes = new bytes32[]((batch.length - start) / 44);
        for (uint256 i; i < hashes.length; ++i) {
            _appendHeader(chain, batch[start + 44 * i:], rules);
            _appendLeaf(chain, chain.height - anchorHeight);
            hashes[i] = chain.blockHash;
        }
        tip = _digest(chain);
    }

    /// @notice Checks a header and makes it the tip.
    function _appendHeader(Chain memory chain, bytes calldata header, Rules calldata rules) private view {
        uint32 time = uint32(_reverse(uint32(bytes4(header[36:40])), 4));
        ++chain.height;
        _setBits(chain, time, rules);
        bytes4 bits = bytes4(uint32(_reverse(chain.bits, 4)));
        bytes memory full = bytes.concat(header[:4], chain.blockHash, header[4:40], bits, header[40:44]);
        chain.blockHash = sha256(bytes.concat(sha256(full)));

        uint256 target = Difficulty.toTarget(chain.bits);
        if (_reverse(uint256(chain.blockHash), 32) > target) revert HeaderChain.InsufficientWork(chain.height);
        _checkVersion(chain, int32(uint32(_reverse(uint32(bytes4(header[:4])), 4))));
        if (time <= _median(chain.times)) revert HeaderChain.TimeTooEarly(chain.height);
        if (time > block.timestamp + 2 hours) revert HeaderChain.TimeTooLate(chain.height);

        chain.work += uint128(Difficulty.toWork(target));
        for (uint256 i = 10; i > 0; --i) {
            chain.times[i] = chain.times[i - 1];
        }
        chain.times[0] = time;
    }

    /// @notice Reverts if the version is retired at the chain's height.
    function _checkVersion(Chain memory chain, int32 version) private pure {
        if (
            (version < 2 && chain.height >= chain.bips[0]) || (version < 3 && chain.height >= chain.bips[1])
                || (version < 4 && chain.height >= chain.bips[2])
        ) revert HeaderChain.VersionTooOld(chain.height);
    }

    /// @notice Sets the bits that the header at the chain's height must have.
    function _setBits(Chain memory chain, uint32 time, Rules calldata rules) private pure {
        if (chain.height % 2016 == 0) {
            if (rules.bip94 && uint256(time) + 600 < chain.times[0]) revert HeaderChain.TimeWarp(chain.height);
            if (!rules.noRetarget) {
                uint32 from = rules.bip94 ? chain.periodBits : chain.bits;
                chain.bits = Difficulty.retarget(from, chain.periodStart, chain.times[0], rules.powLimitBits);
            }
            (chain.periodBits, chain.periodStart) = (chain.bits, time);
        } else if (rules.minDifficulty && !rules.noRetarget) {
            chain.bits = time > uint256(chain.times[0]) + 1200 ? rules.powLimitBits : chain.periodBits;
        }
    }

    /// @notice Adds the tip's leaf to the mountain range.
    function _appendLeaf(Chain memory chain, uint256 index) private pure {
        bytes32 node = _leaf(chain);
        for (; index % 2 == 1; index /= 2) {
            if (chain.peakCount == 0) revert HeaderChain.FrontierTooShort();
            node = _hash(bytes.concat(chain.peaks[chain.peakCount], node));
            --chain.peakCount;
        }
        chain.peaks[++chain.peakCount] = node;
    }

    /// @notice Reads the state and the frontier at the start of a batch.
    function _unpack(bytes calldata batch) private pure returns (Chain memory chain) {
        for (uint256 i; i < 11; ++i) {
            chain.times[i] = uint32(bytes4(batch[32 * (i / 6) + 28 - 5 * (i % 6):]));
        }
        chain.work = uint128(bytes16(batch[64:]));
        chain.height = uint32(bytes4(batch[80:]));
        chain.bits = uint32(bytes4(batch[84:]));
        chain.periodBits = uint32(bytes4(batch[88:]));
        chain.periodStart = uint32(bytes4(batch[92:]));
        chain.blockHash = bytes32(batch[96:]);
        chain.peakCount = uint8(batch[128]);
        chain.peaks[0] = bytes20(batch[129:]);
        for (uint256 i; i < chain.peakCount; ++i) {
            chain.peaks[i + 1] = bytes32(batch[149 + 32 * i:]);
        }
    }

    /// @notice The tip's leaf.
    function _leaf(Chain memory chain) private pure returns (bytes32) {
        uint256[2] memory words;
        for (uint256 i; i < 11; ++i) {
            words[i / 6] += uint256(chain.times[i]) << (40 * (i % 6));
        }
        bytes memory state =
            abi.encodePacked(words, chain.work, chain.height, chain.bits, chain.periodBits, chain.periodStart);
        return _hash(bytes.concat(chain.blockHash, _hash(state)));
    }

    /// @notice What a head would store for the chain.
    function _digest(Chain memory chain) private pure returns (uint160) {
        bytes32 root = chain.peaks[0];
        for (uint256 i = 1; i <= chain.peakCount; ++i) {
            root = _hash(bytes.concat(root, chain.peaks[i]));
        }
        return uint160(bytes20(_hash(abi.encode(root, _leaf(chain), chain.height))));
    }

    /// @notice The accumulator's hash: the first 20 bytes of keccak, padded with zeros.
    function _hash(bytes memory data) private pure returns (bytes32) {
        return bytes20(keccak256(data));
    }

    /// @notice The middle of eleven times, by insertion sort.
    function _median(uint32[11] memory times) private pure returns (uint32) {
        uint32[11] memory sorted;
        for (uint256 i; i < 11; ++i) {
            uint256 place = i;
            for (; place > 0 && sorted[place - 1] > times[i]; --place) {
                sorted[place] = sorted[place - 1];
            }
            sorted[place] = times[i];
        }
        return sorted[5];
    }

    /// @notice Reverses the lowest `size` bytes.
    function _reverse(uint256 value, uint256 size) private pure returns (uint256 reversed) {
        for (uint256 i; i < size; ++i) {
            reversed = (reversed << 8) | ((value >> (8 * i)) & 0xff);
        }
    }
}
