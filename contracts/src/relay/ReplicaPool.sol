// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice A bounded pool of replicated headers.
/// @dev A height's slot is the height modulo the pool's size, so there is no index to maintain, and
/// placing a replica evicts whichever had the slot. A replica is the first 28 bytes of the block hash
/// (on mainnet the other four are zero) and then the height. Slots are never cleared, since refilling
/// an empty one costs several times as much as overwriting it.
abstract contract ReplicaPool {
    /// @dev Small enough for a reorg to sweep the whole pool in one transaction.
    uint256 private constant MAX_POOL_SIZE = 1024;
    /// @dev A height that no chain reaches.
    uint256 private constant VACANT = type(uint32).max;

    /// @notice The number of replicas that the relay can hold.
    uint256 public immutable POOL_SIZE;

    uint256[MAX_POOL_SIZE] private _pool;

    /// @notice A pool has from 1 to 1,024 slots.
    error BadPoolSize(uint256 size);

    constructor(uint256 poolSize) {
        if (poolSize == 0 || poolSize > MAX_POOL_SIZE) revert BadPoolSize(poolSize);
        POOL_SIZE = poolSize;
    }

    /// @notice For each of `heights`, the height whose replica has its slot, or 2^32 - 1 if none has.
    function replicaOccupants(uint32[] calldata heights) external view returns (uint32[] memory occupants) {
        occupants = new uint32[](heights.length);
        for (uint256 i; i < heights.length; ++i) {
            uint256 replica = _pool[heights[i] % POOL_SIZE];
            occupants[i] = uint32(replica == 0 ? VACANT : replica);
        }
    }

    /// @notice Keeps a replica of a block that is in the best chain.
    function _replicate(bytes32 blockHash, uint32 height) internal {
        _pool[height % POOL_SIZE] = _replica(blockHash, height);
    }

    /// @notice Whether this very block is replicated.
    function _isReplicated(bytes32 blockHash, uint32 height) internal view returns (bool) {
        return _occupant(height) == _replica(blockHash, height);
    }

    /// @notice The word in a height's slot.
    function _occupant(uint32 height) internal view returns (uint256 stored) {
        uint256 size = POOL_SIZE;
        // `_pool[height % POOL_SIZE]`, without the checks that the constructor has made needless.
        assembly ("memory-safe") {
            stored := sload(add(_pool.slot, mod(and(height, 0xffffffff), size)))
        }
    }

    /// @notice Evicts the replicas of the blocks above `forkHeight`, of which `oldTip` is the highest.
    function _evictAbove(uint256 forkHeight, uint256 oldTip) internal {
        uint256 last = oldTip < forkHeight + POOL_SIZE ? oldTip : forkHeight + POOL_SIZE;
        for (uint256 height = forkHeight + 1; height <= last; ++height) {
            if (uint32(_pool[height % POOL_SIZE]) > forkHeight) _pool[height % POOL_SIZE] = VACANT;
        }
    }

    /// @notice The word that stands for a block in the pool.
    function _replica(bytes32 blockHash, uint32 height) internal pure returns (uint256) {
        return ((uint256(blockHash) >> 32) << 32) | height;
    }
}
