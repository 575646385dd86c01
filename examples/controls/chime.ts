const RATE = 8000;
const NOTES = [262, 330, 392, 523, 392, 330, 294, 262];

/** Four seconds of soft notes, as a WAV file: something for the audio control to play. */
export function chime(): Blob {
  const samples = Uint8Array.from({ length: (NOTES.length * RATE) / 2 }, (_, index) => {
    const note = NOTES[Math.floor((2 * index) / RATE)];
    const seconds = (index / RATE) % 0.5;
    return 128 + 40 * Math.exp(-8 * seconds) * Math.sin(2 * Math.PI * note * seconds);
  });
  const int32 = (...values: number[]) => new Uint32Array(values);
  const int16 = (...values: number[]) => new Uint16Array(values);
  // Uncompressed, one channel, one byte a sample.
  const format = ['fmt ', int32(16), int16(1, 1), int32(RATE, RATE), int16(1, 8)];
  const data = ['data', int32(samples.length), samples];
  return new Blob(['RIFF', int32(36 + samples.length), 'WAVE', ...format, ...data], {
    type: 'audio/wav',
  });
}
