/*
 * Each step that reads and then writes is one script, so that no other process comes between. A desktop's owner is
 * the id of a process, which holds it only while its own key lives. An owner of "-" has given it up.
 */

const DESKTOP_KEYS = 'local owner, record, index, ended = KEYS[1], KEYS[2], KEYS[3], KEYS[4]';

/** Arguments: this process, the life in ms, the prefix of process keys. Gives the other owner, or an empty one and the record. */
export const CLAIM = `${DESKTOP_KEYS}
local holder = redis.call('GET', owner)
if holder and holder ~= ARGV[1] and redis.call('EXISTS', ARGV[3] .. holder) == 1 then return { holder } end
if redis.call('EXISTS', ended) == 1 then return { '' } end
redis.call('SET', owner, ARGV[1], 'PX', ARGV[2])
return { '', redis.call('GET', record) }`;

/** Arguments: this process, the life in ms, the record. The fence: only the owner writes. Having none means that Redis lost its data. */
export const WRITE = `${DESKTOP_KEYS}
local holder = redis.call('GET', owner)
if (holder and holder ~= ARGV[1]) or redis.call('EXISTS', ended) == 1 then return 0 end
redis.call('SET', owner, ARGV[1], 'PX', ARGV[2])
redis.call('SET', record, ARGV[3], 'PX', ARGV[2])
redis.call('SADD', index, owner, record)
if redis.call('PTTL', index) < tonumber(ARGV[2]) then redis.call('PEXPIRE', index, ARGV[2]) end
return 1`;

/** Arguments: this process, and whether to remove the record too. */
export const RELEASE = `${DESKTOP_KEYS}
if redis.call('GET', owner) ~= ARGV[1] then return 0 end
redis.call('SET', owner, '-', 'KEEPTTL')
if ARGV[2] == '1' then
  redis.call('DEL', record)
  redis.call('SREM', index, owner, record)
  redis.call('PEXPIRE', owner, 60000)
end
return 1`;

/** Keys: the session, its mark of having ended. Arguments: the record, the life in ms. */
export const WRITE_SESSION = `
if redis.call('EXISTS', KEYS[2]) == 0 then redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2]) end`;

/** Keys: the session, its mark, its index. The mark keeps a late write from bringing anything back. */
export const END_SESSION = `
for _, key in ipairs(redis.call('SMEMBERS', KEYS[3])) do redis.call('DEL', key) end
redis.call('DEL', KEYS[1], KEYS[3])
redis.call('SET', KEYS[2], '1', 'PX', ARGV[1])`;
