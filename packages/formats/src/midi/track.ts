// A channel event may leave out its status byte if the channel event before it had the same one: "running status".
// The specification lets meta and system events cancel that status, but sequencers write as if they did not.
import * as b from '@bitloom/core';
import {
  ChannelData,
  ChannelEvent,
  Delta,
  hasStatus,
  Meta,
  type MidiMessage,
  OtherMeta,
  type Status,
  System,
} from './events';

/** A channel event has a status of its own. Any other carries the one that is in force. */
type Earlier = Status | { type: string; carried?: Status | null };

function statusAfter(event?: Earlier): Status | null {
  if (event === undefined) return null;
  return hasStatus(event) ? event : (event.carried ?? null);
}

const Carried = b.value('carried', b.computed([b.previous()], statusAfter));

/** Padding after the end of a track must not pass for events. */
const CarriedByMeta = b.value(
  'carried',
  b.computed(['type', b.previous()], (type: string, event?: Earlier) =>
    type === 'endOfTrack' ? null : statusAfter(event),
  ),
);

const InForce = b.computed([b.previous()], (event?: Earlier) => {
  const status = statusAfter(event);
  if (status === null) throw new Error('expected a status byte, since no running status is in force');
  return status;
});

const NoStatusByte = b.transform(
  b.refine(b.u8, (byte) => byte < 0x80, 'expected a data byte'),
  { decode: (): true => true, encode: () => 0 },
);

const RunningStatus = b.alias(
  b.value('running', b.peek(NoStatusByte)),
  b.local('status', InForce),
  b.value(
    'type',
    b.computed(['status'], ({ type }: Status) => type),
  ),
  b.value(
    'channel',
    b.computed(['status'], ({ channel }: Status) => channel),
  ),
);

const IsOver = b.computed(
  [b.previous(), 'length', b.regionSize],
  (event: { type: string } | undefined, length: number, size: number) => event?.type === 'endOfTrack' || size < length,
);

/** What follows the end of a track, or is left of the event in which the file was cut. Elsewhere it would be damage. */
const Trailing = b.struct(
  b.value(
    'delta',
    b.computed([], () => 0),
  ),
  b.value(
    'type',
    b.computed([IsOver], (isOver): 'trailing' => {
      if (!isOver) throw new Error('expected an event');
      return 'trailing';
    }),
  ),
  b.value('data', b.bytes(b.rest)),
);

const StoredEvent = b.oneOf(
  ChannelEvent,
  b.struct(Delta, RunningStatus, ChannelData),
  b.struct(Meta, CarriedByMeta),
  b.struct(OtherMeta, Carried),
  b.struct(System, Carried),
  Trailing,
);

type Flat<Fields> = { [Name in keyof Fields]: Fields[Name] } & {};
type MayRun<Event> = Event extends Status ? Flat<Event & { running?: true }> : Event;

/** An event of a track. One that is `running` is written without its status byte, wherever that is possible. */
export type MidiEvent = MayRun<MidiMessage> | b.Infer<typeof Trailing>;

/** `local` cannot stand in for this, since `previous` does not see into a `oneOf`. */
function withoutCarried(event: b.Infer<typeof StoredEvent> & { carried?: unknown }): MidiEvent {
  if (hasStatus(event)) return event;
  const own = { ...event };
  delete own.carried;
  return own;
}

/** After an edit, an event that was running may need its status byte again. */
function withStatusBytes(events: readonly MidiEvent[]): b.Input<typeof StoredEvent>[] {
  let status: Status | null = null;
  return events.map((event) => {
    if (!hasStatus(event)) {
      if (event.type === 'endOfTrack') status = null;
      return event.type === 'trailing' ? event : { ...event, carried: status };
    }
    const { running, ...own } = event;
    const isRunning = running && status?.type === event.type && status.channel === event.channel;
    return (status = isRunning ? event : own);
  });
}

export const Events = b.transform(b.array(StoredEvent, b.rest), {
  decode: (events) => events.map(withoutCarried),
  encode: withStatusBytes,
});
