// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IRequestBook} from "./IRequestBook.sol";

/// @notice An ordered key-value store whose records live off chain, under one digest.
/// @dev Every answer, by whichever path, is true of the digest that is current when it is given.
/// Keys have 1 to 128 bytes and sort bytewise. Values have 1 to 4,096 bytes, so an empty value means
/// that the key is absent. `FeedConsumer` wraps these calls and `FeedPage` reads a page.
interface IKeyValueFeed is IRequestBook {
    /// @notice A replica answered a read. The owner's policy learns of hits from this.
    event ReplicaRead(bytes32 keyHash);

    /// @notice The proof is malformed, incomplete, or made for a digest that has been replaced.
    error NotProven();
    /// @notice A key is empty or longer than 128 bytes.
    error BadKeyLength(uint256 length);
    /// @notice A page holds from 1 to 256 records.
    error BadPageLimit(uint256 limit);

    /// @notice Reads a record now, by a carried proof or, if `proof` is empty or has expired, from a replica.
    /// @return answered False if there is neither: call `requestRecord`.
    /// @return value Empty if the key is absent.
    /// @return asOf When the digest was committed.
    function gGet(bytes calldata key, bytes calldata proof)
        external
        returns (bool answered, bytes memory value, uint256 asOf);

    /// @notice Asks any provider for a record. The Ether sent is its fee.
    /// @dev The caller's `onAnswer` gets the query 0x00, key and the answer asOf (4 bytes), value.
    /// @param payer Who may cancel the request and gets the fee back.
    function requestRecord(bytes calldata key, uint32 callbackGas, address payer, bytes calldata context)
        external
        payable
        returns (uint64 id);

    /// @notice Asks any provider for the first page of the records with `start` <= key < `end`.
    /// @dev The caller's `onAnswer` gets the query 0x01, limit (2 bytes), length of start (1), start, end
    /// and the answer asOf (4 bytes), page.
    /// @param end Empty for no upper bound.
    /// @param limit A page ends with this many records, or once it holds 32,768 bytes, and never sooner.
    function requestRange(
        bytes calldata start,
        bytes calldata end,
        uint16 limit,
        uint32 callbackGas,
        address payer,
        bytes calldata context
    ) external payable returns (uint64 id);

    /// @notice Reads the first page of a range by a carried proof; see `requestRange`.
    function verifyRange(bytes calldata start, bytes calldata end, uint16 limit, bytes calldata proof)
        external
        view
        returns (bytes memory page, uint256 asOf);

    /// @notice The digest of all records.
    function digest() external view returns (bytes22);

    /// @notice When the digest was committed.
    function updatedAt() external view returns (uint256);
}
