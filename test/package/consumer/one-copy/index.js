import { Observable } from 'elver';
import { pairwise } from 'elver/extras';
import required from './required.cjs';

console.log(required.Observable === Observable && required.pairwise === pairwise);
