import type { VNode } from 'preact';
import { REVIEW, stepsAhead } from '../session/steps.js';
import { Bar } from './bar.js';
import { AllChoices, StepChoices, Variants } from './choices.js';
import { CatalogChanges } from './notices.js';
import { Stage } from './picture.js';
import { QuestionDialog } from './question-dialog.js';
import { Review } from './review.js';
import type { Scene } from './scene.js';
import { Progress, type Walk } from './steps.js';
import { Tools } from './tools.js';

function walkOf({ session, shown }: Scene): Walk | undefined {
  if (session.viewOf(shown.menu) === 'free') return undefined;
  const steps = stepsAhead(shown, session.state.step);
  const index = Math.max(
    0,
    steps.findIndex(({ id }) => id === session.state.step),
  );
  return { steps, index, step: steps[index] ?? REVIEW };
}

export function Editor(scene: Scene): VNode {
  const { session, shown } = scene;
  const { question, pending } = session.state;
  const { product, layers = [] } = shown.menu.form;
  const hasPicture = layers.length > 0 || product.image !== undefined;
  const walk = walkOf(scene);
  const isReview = walk?.step === REVIEW;
  // Without a picture, the review takes its place beside the choices.
  const hasSide = !hasPicture && !isReview;
  const layout = hasPicture ? 'pictured' : hasSide ? 'sided' : 'single';
  return (
    <div class={`editor ${layout} ${walk ? 'steps' : 'free'}`} aria-busy={pending.length > 0}>
      <header class="product">
        <h2>{product.name}</h2>
        <p class={walk?.index ? 'muted read' : 'muted'}>{product.description}</p>
        <Tools {...scene} />
      </header>
      <div class="body">
        {hasPicture && <Stage {...scene} />}
        <div class="panel stack">
          {walk && <Progress scene={scene} walk={walk} />}
          <CatalogChanges {...scene} />
          {!walk?.index && !isReview && <Variants {...scene} />}
          {!walk && <AllChoices {...scene} />}
          {walk && !isReview && <StepChoices key={walk.step.id} scene={scene} step={walk.step} />}
          {(walk ? isReview : hasPicture) && <Review {...scene} />}
        </div>
        {hasSide && <Review {...scene} />}
      </div>
      <Bar scene={scene} walk={walk} />
      {question && <QuestionDialog session={session} question={question} />}
    </div>
  );
}
