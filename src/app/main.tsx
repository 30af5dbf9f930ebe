import { createRoot } from 'react-dom/client';
import { followAddress } from '../state/address';
import { currentPlace } from '../state/places';
import { App } from './App';
import { followPreferences, listenToWindow } from './listeners';
import { workOffline } from './offline';
import '../ui/styles/index.css';

followPreferences();
listenToWindow();
await followAddress();
createRoot(document.getElementById('root') ?? document.body).render(<App />);
// A frame on a course page may have no storage for it.
if (currentPlace() !== 'embed') workOffline();
