import { createRoot } from 'react-dom/client';
import { followAddress } from '../state/address';
import '../ui/styles/index.css';
import { App } from './App';
import { followPreferences, listenToWindow } from './listeners';
import { workOffline } from './offline';

followPreferences();
listenToWindow();
await followAddress();
createRoot(document.getElementById('root') ?? document.body).render(<App />);
workOffline();
