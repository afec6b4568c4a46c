import { Field, Icon } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Heading } from './parts/heading.js';
import { signIn } from './state/session.js';

export function SignIn({ refusal }: { refusal?: string }): VNode {
  const [token, setToken] = useState('');
  const submit = (event: Event): void => {
    event.preventDefault();
    signIn(token.trim());
  };
  return (
    <main class="sign-in">
      <form class="card stack" onSubmit={submit}>
        <span class="brand">
          <Icon name="sliders" /> Catalog console
        </span>
        <Heading title="Sign in">Manage the options, requirements and rules behind your products.</Heading>
        <Field label="Admin token" hint="It is kept in this tab only, until you close it." error={refusal}>
          {(control) => (
            <input
              {...control}
              type="password"
              autocomplete="off"
              required
              value={token}
              onInput={(event) => setToken(event.currentTarget.value)}
            />
          )}
        </Field>
        <button class="button primary">Sign in</button>
        <p class="muted small">
          On a local stack, <code>npm start</code> prints the token and a link that signs you in.
        </p>
      </form>
    </main>
  );
}
