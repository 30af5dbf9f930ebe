export { Bar as default } from 'recharts';
