// Redis runs a script atomically but never rolls one back, and it refuses a script for want of
// memory or disk only at its first write. So each script checks everything before it writes.

/** Far longer than a write is ever resent. */
const RECEIPT_SECONDS = 60;

/**
 * What the writing scripts share. KEYS[1] is the write's receipt, which identifies a resent write.
 * ARGV is read in order with `next_arg`. An owner's records are a hash, and next to it in KEYS a
 * sorted set of their keys, for look-ups by prefix. ARGV[1] is the latest time for the write: after
 * it, the answer is Redis's time, negated.
 */
const PRELUDE = `
  if redis.call('EXISTS', KEYS[1]) == 1 then return 1 end

  local time = redis.call('TIME')
  local now = time[1] * 1000 + math.floor(time[2] / 1000)
  if now > tonumber(ARGV[1]) then return -now end

  local arg_index = 1
  local function next_arg()
    arg_index = arg_index + 1
    return ARGV[arg_index]
  end

  local function write_receipt()
    redis.call('SET', KEYS[1], '', 'EX', ${RECEIPT_SECONDS})
  end

  local function conditions_hold()
    for _ = 1, tonumber(next_arg()) do
      local owner, key, expected = tonumber(next_arg()), next_arg(), next_arg()
      if (redis.call('HGET', KEYS[owner], key) or '') ~= expected then return false end
    end
    return true
  end

  local function write_records()
    for _ = 1, tonumber(next_arg()) do
      local owner, key, value = tonumber(next_arg()), next_arg(), next_arg()
      if value == '' then
        redis.call('HDEL', KEYS[owner], key)
        redis.call('ZREM', KEYS[owner + 1], key)
      else
        redis.call('HSET', KEYS[owner], key, value)
        redis.call('ZADD', KEYS[owner + 1], 0, key)
      end
    end
  end

  local function remove_listing(listing, shelves)
    local member = redis.call('GET', listing)
    if not member then return end
    redis.call('ZREM', shelves, member)
    redis.call('DEL', listing)
  end
`;

/** In place of a listing or a due time, this leaves it as it is; the empty text erases it. */
export const UNCHANGED = '=';

export const WRITING_SCRIPTS = {
  append: `${PRELUDE}
    local log, listing, shelves, due = KEYS[2], KEYS[3], KEYS[4], KEYS[5]
    local id, channel, format, version = next_arg(), next_arg(), next_arg(), tonumber(next_arg())
    if redis.call('XLEN', log) ~= version or not conditions_hold() then return 0 end

    write_receipt()
    write_records()
    for _ = 1, tonumber(next_arg()) do
      version = version + 1
      redis.call('XADD', log, version .. '-0', 'format', format, 'entry', next_arg())
    end

    local member, due_at = next_arg(), next_arg()
    if member ~= '${UNCHANGED}' then
      remove_listing(listing, shelves)
      if member ~= '' then
        redis.call('SET', listing, member)
        redis.call('ZADD', shelves, 0, member)
      end
    end
    if due_at == '' then
      redis.call('ZREM', due, id)
    elseif due_at ~= '${UNCHANGED}' then
      redis.call('ZADD', due, due_at, id)
    end

    redis.call('PUBLISH', channel, version .. ' ' .. id)
    return 1
  `,

  writeRecords: `${PRELUDE}
    local log = KEYS[4]
    if (log and redis.call('EXISTS', log) == 0) or not conditions_hold() then return 0 end
    write_receipt()
    write_records()
    return 1
  `,

  // The receipt comes last here, so that a Redis with no memory left still lets us delete.
  remove: `${PRELUDE}
    local log, listing, shelves, due = KEYS[2], KEYS[3], KEYS[4], KEYS[5]
    local id, channel = next_arg(), next_arg()
    if redis.call('DEL', log, KEYS[6], KEYS[7]) == 0 then return 0 end
    remove_listing(listing, shelves)
    redis.call('ZREM', due, id)
    write_receipt()
    redis.call('PUBLISH', channel, '0 ' .. id)
    return 1
  `,
};

/** Scripts, since a Redis with no memory left refuses even a transaction that only reads. */
export const READING_SCRIPTS = {
  records: `
    local found = {}
    local keys = redis.call('ZRANGEBYLEX', KEYS[2], '[' .. ARGV[1], '(' .. ARGV[1] .. '\\255')
    for index, key in ipairs(keys) do found[index] = { key, redis.call('HGET', KEYS[1], key) } end
    return found
  `,

  tournament: `
    local log, records, listing, due = KEYS[1], KEYS[2], KEYS[3], KEYS[4]
    return {
      redis.call('XRANGE', log, '-', '+'),
      redis.call('HGETALL', records),
      redis.call('GET', listing),
      redis.call('ZSCORE', due, ARGV[1]),
    }
  `,
};
