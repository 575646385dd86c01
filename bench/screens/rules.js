// The callbacks that both libraries' screens share, so that only the library differs.

export const trim = (text) => text.trim();
export const availability = (name) => ({ isFree: name.length > 2 && name !== 'ada' });
export const messageFor = ({ isFree }) => (isFree ? 'Available' : 'Choose another name');
export const isLongEnough = (password) => password.length >= 5;
export const isSame = (password, repeated) => password === repeated;
export const canSubmit = ({ isFree }, isStrong, isRepeated) => isFree && isStrong && isRepeated;
export const credentials = (name, password) => ({ name, password });
