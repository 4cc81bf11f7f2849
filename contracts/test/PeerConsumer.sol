// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// solhint-disable one-contract-per-file

/// @notice The views of BtcMirror and Bitcoin Prism.
interface IPrism {
    /// @notice A block's hash, as explorers show it.
    function getBlockHash(uint256 number) external view returns (bytes32);
    /// @notice The tip's height.
    function getLatestBlockHeight() external view returns (uint256);
    /// @notice The tip's time.
    function getLatestBlockTime() external view returns (uint256);
}

/// @notice The verifications of BOB's FullRelayWithVerify.
interface IBob {
    /// @notice Reverts unless the txid is in a block with so many on top.
    function verifyProof(bytes calldata header, bytes calldata proof, bytes32 txId, uint256 index, uint8 numConfs)
        external
        view;
    /// @notice Reverts unless the block has so many on top.
    function verifyHeaderHash(bytes32 headerHash, uint8 numConfs) external view;
}

/// @notice The getters of tBTC's LightRelay.
interface ILightRelay {
    /// @notice The difficulty of the latest period.
    function getCurrentEpochDifficulty() external view returns (uint256);
    /// @notice The difficulty of the period before.
    function getPrevEpochDifficulty() external view returns (uint256);
}

/// @notice A consumer that knows only other relays' interfaces, and imports nothing of ours.
contract PeerConsumer {
    /// @notice Prism has another hash at that height, or too few blocks.
    error Unconfirmed();

    /// @notice Checks a header as Prism's verifier does, and returns the tip's time.
    function viaPrism(IPrism prism, uint256 height, bytes calldata header, uint256 confirmations)
        external
        view
        returns (uint256)
    {
        bytes32 hash = sha256(abi.encode(sha256(header)));
        uint256 shown;
        for (uint256 i; i < 32; ++i) shown |= uint256(uint8(hash[i])) << (8 * i);
        if (prism.getLatestBlockHeight() + 1 < height + confirmations) revert Unconfirmed();
        if (prism.getBlockHash(height) != bytes32(shown)) revert Unconfirmed();
        return prism.getLatestBlockTime();
    }

    /// @notice Checks a transaction by both of BOB's calls.
    function viaBob(IBob bob, bytes calldata header, bytes calldata branch, bytes32 txid, uint256 index, uint8 onTop)
        external
        view
    {
        bob.verifyHeaderHash(sha256(abi.encode(sha256(header))), onTop);
        bob.verifyProof(header, branch, txid, index, onTop);
    }

    /// @notice Whether tBTC's bridge would take a proof whose first header has this target.
    function takesTarget(ILightRelay relay, uint256 target) external view returns (bool) {
        uint256 difficulty = (0xffff << 208) / target;
        return difficulty == relay.getCurrentEpochDifficulty() || difficulty == relay.getPrevEpochDifficulty();
    }

    /// @notice The two difficulties that tBTC's bridge accepts.
    function viaLightRelay(ILightRelay relay) external view returns (uint256 current, uint256 previous) {
        return (relay.getCurrentEpochDifficulty(), relay.getPrevEpochDifficulty());
    }
}
