export { Room } from '../../base/room.ts';
