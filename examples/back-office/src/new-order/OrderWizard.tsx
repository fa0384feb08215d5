import './new-order.css';
import { Stepper, type ActionContext } from '@cortexui/components';
import { useState } from 'react';
import { useApi } from '../data/useApi.js';
import { announce } from '../layout/announce.js';
import { useHistory, useLocation } from '../routing/useHistory.js';
import type { Payment } from '../server/orderEndpoints.js';
import type { Customer, Product } from '../server/records.js';
import { CustomerStep } from './CustomerStep.js';
import { ItemsStep } from './ItemsStep.js';
import { PaymentStep } from './PaymentStep.js';
import { Summary } from './Summary.js';

/** Each step is a form that moves the wizard on. Nothing reaches the server before the last. */
export function OrderWizard({ customers, products }: { customers: Customer[]; products: Product[] }) {
  const api = useApi();
  const { navigate } = useHistory();
  const { query } = useLocation();

  const [step, setStep] = useState('customer');
  const [customerId, setCustomerId] = useState(query.get('customer') ?? '');
  const [reference, setReference] = useState('');
  const [quantities, setQuantities] = useState<Record<string, number>>({});

  async function placeOrder(payment: Payment, { respond }: ActionContext) {
    const order = await api.placeOrder({ customerId: Number(customerId), reference, quantities, payment });
    respond({ orderId: order.id, total: order.totalCents / 100, currency: 'EUR', status: order.status });
    navigate(`/orders/${order.id}`);
    announce(`Order ${order.id} was placed.`);
  }

  const customerStep = (
    <CustomerStep
      customers={customers}
      customerId={customerId}
      onCustomerChange={setCustomerId}
      onReferenceChange={setReference}
      onDone={() => setStep('items')}
    />
  );
  const itemsStep = (
    <ItemsStep
      products={products}
      onQuantityChange={(sku, quantity) => setQuantities((all) => ({ ...all, [sku]: quantity }))}
      onBack={() => setStep('customer')}
      onDone={() => setStep('payment')}
    />
  );
  const paymentStep = <PaymentStep onBack={() => setStep('items')} onPay={placeOrder} />;

  return (
    <div className="bo-columns">
      <Stepper
        id="order"
        label="Steps"
        className="bo-card bo-wizard"
        value={step}
        onValueChange={setStep}
        items={[
          { value: 'customer', label: 'Customer', content: customerStep },
          { value: 'items', label: 'Items', content: itemsStep },
          { value: 'payment', label: 'Payment', content: paymentStep },
        ]}
      />
      <Summary
        customer={customers.find(({ id, status }) => String(id) === customerId && status === 'active')}
        lines={products
          .map((product) => ({ ...product, quantity: quantities[product.sku] ?? 0 }))
          .filter(({ quantity }) => quantity > 0)}
      />
    </div>
  );
}
