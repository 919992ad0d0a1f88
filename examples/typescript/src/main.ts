import { formatAddress } from './config.js';
import { describeEvent } from './orders/events.js';
import { sumCents } from './orders/total.js';

function show(title: string, action: () => unknown): void {
  try {
    console.log(`${title}: ${String(action())}`);
  } catch (error) {
    console.log(`${title}: ${(error as Error).message}`);
  }
}

const order = (cents: number) => ({ by: 'u_1', total: { cents, currency: 'EUR' } });

show('good address', () => formatAddress({ host: 'Shop.example.com' }));
show('bad address', () => formatAddress({ host: 'shop.example.com', port: 70000 }));
show('good orders', () => sumCents([order(1250), order(499)]));
show('bad orders', () => sumCents([order(1250), order(4.5)]));
show('good event', () => describeEvent({ type: 'paid', amount: { cents: 499, currency: 'EUR' } }));
show('bad event', () => describeEvent({ type: 'cancelled', by: 7 }));
