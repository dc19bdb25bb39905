import outline from 'virtual:london-outline';
import type { City } from '../../cities/city.ts';
import { london } from '../../cities/london/london.ts';

export const LONDON: City = { ...london(), outline };
