import { button, expect, field, picture, press, region, sentence, test } from './fixtures.ts';

test('a clicker walks the whole lesson, and back', async ({ page }) => {
  await page.goto('/#/learn');
  const heading = page.locator('.chapter-head h2');
  const said = new Map();
  for (let presses = 0; presses < 130; presses++) {
    await expect(sentence(page)).toHaveText(/\.\s*$/);
    const title = await heading.innerText();
    said.set(title, `${said.get(title) ?? ''} ${await sentence(page).innerText()}`);
    if (said.get(title).includes('none is left to try')) break;
    await press(page, 'PageDown');
  }
  expect([...said.values()]).toEqual(
    [
      /9 \+ 6 \+ 2 = 17/,
      /follow the links back/,
      /Route 5 scores 22/,
      /Cut here/,
      /Ask Viterbi for 5 stops/,
      /Pick Bazaar/,
      /backward pass.*7 \+ 10 = 17.*9 \+ 8 \+ 8 = 25/,
      /Castle was ruled out before.*9 \+ 5 \+ 10 = 24.*Route 3 \(24\) leaves route 2/,
      /largest ρ and the largest μ agree/,
      /Pruned: \d+ stops need K.*pruning gains/,
      /must visit Docks.*misses Docks: rejected.*keeps every rule/,
      /claims 24/,
      /so drop it.*Abbey → Bazaar → Castle is best, with 22/,
    ].map((text) => expect.stringMatching(text)),
  );
  await press(page, 'PageUp', 21);
  await expect(page.locator('.route-layer')).toContainText('detached cycle');
  await press(page, 'p', 3);
  await press(page, 'PageUp');
  await expect(heading).toHaveText('Splitting the rest');
  await expect(sentence(page)).toContainText('first without a loop');
});

test('the ten-minute lesson takes a clicker from the scores to the answer, with questions', async ({
  page,
}) => {
  await page.goto('/#/learn?short=1&predict=1&present=1');
  const titles = new Set();
  const said = new Set();
  for (let presses = 0; presses < 50; presses++) {
    await expect(sentence(page)).toHaveText(/[.?]\s*$/);
    titles.add(await page.locator('.chapter-head h2').innerText());
    said.add(await sentence(page).innerText());
    await press(page, 'PageDown');
  }
  expect([...titles]).toEqual([
    'Scoring a route',
    'Viterbi finds the best',
    'The second-best route',
    'Splitting the rest',
  ]);
  expect([...said].filter((text) => text.endsWith('?'))).toHaveLength(4);
  expect([...said].filter((text) => /^New set.*Work out its best score\.$/.test(text))).toHaveLength(9);
  await expect(sentence(page)).toContainText('Route 5 is the first without a loop');
});

test('editing a score changes the ranking, a bad cell changes nothing, and the link keeps the edit', async ({
  page,
}) => {
  await page.goto('/#/learn?view=workbench&method=list-viterbi');
  const first = region(page, 'Ranking').getByRole('listitem').first();
  await expect(first).toContainText(/Bazaar → Castle → Bazaar.*26/);
  await field(page, 'Bazaar to Docks').fill('9');
  await expect(first).toContainText(/Bazaar → Docks → Bazaar.*30/);
  await field(page, 'Visit Abbey').fill('lots');
  await expect(field(page, 'Visit Abbey')).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByRole('alert')).toContainText('Visit Abbey: enter a number');
  await expect(first).toContainText('30');
  await page.reload();
  await expect(first).toContainText('30');
  await field(page, 'Visit Station').fill('x');
  await expect(sentence(page)).toContainText('No route of this length exists');
});

test('the HMM is shown in probabilities, and refuses one above 1', async ({ page }) => {
  await page.goto('/#/learn?view=workbench&example=hmm&method=viterbi');
  await expect(sentence(page)).toContainText('probability 0.00106');
  await field(page, 'Prior Sunny').fill('1.5');
  await expect(page.getByRole('alert')).toContainText('between 0 and 1');
});

test('the inside of list Viterbi follows the steps, and stepping back restores the same picture', async ({
  page,
}) => {
  await page.goto('/#/learn?view=workbench&method=list-viterbi&step=10');
  await expect(region(page, 'Heap').getByRole('listitem').first()).toContainText(
    /Station → Bazaar, then not Castle or Abbey.*enters.*24/,
  );
  await expect(page.locator('.route-layer .arrow.barred')).toHaveCount(2);
  await expect(region(page, 'Pseudocode').locator('[aria-current]').last()).toContainText('push');
  const before = await picture(page);
  await press(page, 'ArrowRight', 3);
  expect(await picture(page)).not.toEqual(before);
  await press(page, 'ArrowLeft', 3);
  expect(await picture(page)).toEqual(before);

  await button(page, 'Forward').click();
  await page.locator('.trellis').focus();
  await press(page, 'ArrowRight', 2);
  await press(page, 'ArrowDown', 2);
  await expect(page.locator('.cell-note')).toContainText(
    /Bazaar at stop 3: forward value 15.*from Abbey 7 \+ 2 \+ 6 = 15/,
  );
});

test('Predict waits for an answer, and explains a right one and a wrong one', async ({ page }) => {
  await page.goto('/#/learn?chapter=greedy&predict=1');
  await expect(sentence(page)).toContainText('Which place does it pick next?');
  await press(page, 'ArrowRight');
  await expect(page.locator('.counter')).toContainText('1 /');
  await button(page, /^\d Bazaar/).click();
  await expect(page.locator('.question')).toContainText(/Right\..*6 \+ 3 = 9/);

  await page.goto('/#/learn?view=workbench&method=list-viterbi&predict=1&step=13');
  await expect(region(page, 'Heap').locator('li b')).toHaveText(['?', '?', '?', '?']);
  await button(page, /^\d Station, then not Bazaar/).click();
  await expect(page.locator('.feedback')).toContainText('Not quite');
  await expect(page.locator('.answer.right')).toContainText('9 + 5 + 10 = 24');
  await button(page, 'Continue').click();
  await expect(sentence(page)).toContainText('Route 3');

  await page.goto('/#/explore?start=trafalgar-square&stops=5&method=loop-elim&predict=1&step=3');
  await expect(sentence(page)).toContainText('first stop that LoopElim drops');
  await press(page, 'PageDown');
  await expect(page.locator('.answer.right')).toContainText('the first repeat');
});

test('in Present, the whole question, the scores and then the answer are in view', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto('/#/learn?chapter=split&predict=1&present=1&step=9');
  for (const part of [page.locator('.answer').last(), field(page, 'Docks to Castle')])
    await expect(part).toBeInViewport({ ratio: 0.95 });
  await press(page, 'PageDown');
  await expect(sentence(page)).toContainText('not Castle or Abbey”: 9 + 5 + 10 = 24');
  await expect(page.locator('.answer.right')).toBeInViewport({ ratio: 0.95 });
});

for (const view of ['chapter=split&step=2', 'view=workbench&method=list-viterbi&step=6']) {
  test(`a set to work out comes with the scores that it needs: ${view}`, async ({ page }) => {
    await page.goto(`/#/learn?${view}&predict=1&present=1`);
    await expect(sentence(page)).toContainText('Work out its best score');
    for (const part of [
      field(page, 'Visit Abbey'),
      field(page, 'Docks to Castle'),
      page.locator('.heap .enters'),
    ])
      await expect(part).toBeInViewport({ ratio: 0.95 });
  });
}

test('a formula follows the step, lights its terms in the figure, and is in the link', async ({ page }) => {
  await page.goto('/#/learn?chapter=viterbi&step=3&present=1');
  await expect(sentence(page)).toContainText('Stop 3');
  await press(page, 'f');
  const formulas = region(page, 'Formulas');
  await expect(formulas.locator('tfoot td')).toHaveText('17');
  await expect(formulas.locator('.formula-line math')).toHaveCount(2);
  await button(page, '9, the forward value of Bazaar at stop 2').focus();
  await expect(page.locator('.lit-place')).toHaveCount(2);
  await press(page, 'PageDown');
  await expect(page).toHaveURL(/step=4.*formula=1/);
  await page.reload();
  await expect(formulas.locator('tfoot td')).toHaveText('26');
});

test("a clicker passes a chapter's own question, and a chapter without one has no Predict", async ({
  page,
}) => {
  await page.goto('/#/learn?predict=1&step=4&formula=1');
  await expect(sentence(page)).toContainText('What is the score after it goes on to Docks?');
  await expect(region(page, 'Formulas')).toContainText('The numbers are hidden');
  for (const next of ['The answer is “19”', 'Go on to Docks', 'Every route starts']) {
    await press(page, 'PageDown');
    await expect(sentence(page)).toContainText(next);
  }
  await expect(button(page, 'Predict')).toBeVisible();
  await button(page, 'Formulas').click();
  await page.getByRole('link', { name: /ten-minute/ }).click();
  await expect(sentence(page)).toContainText('Take one route');
  await expect(button(page, 'Predict')).toBeHidden();
});

test('Back does not re-enter Present', async ({ page }) => {
  await page.goto('/#/learn?present=1');
  await expect(sentence(page)).toContainText('Take one route');
  await press(page, 'n');
  await press(page, 'Escape');
  await page.goBack();
  await expect(sentence(page)).toContainText('Take one route');
  await expect(page.getByRole('banner')).toBeVisible();
});

test('a seed gives a worksheet, with its answers only in the key', async ({ page }) => {
  await page.goto('/#/learn?view=exercise&seed=7');
  const sheet = page.locator('.worksheet');
  await expect(sheet).toContainText('seed 7');
  await expect(sheet).not.toContainText(/scoring|→/);
  const numbers = await sheet.locator('table').nth(1).innerText();
  await button(page, 'Answer key').click();
  await expect(sheet).toContainText(/Station, then not \w+: \d+.*No loop, so stop.*K = [345]/);
  await button(page, 'Another').click();
  await expect(sheet).toContainText('seed 8');
  expect(await sheet.locator('table').nth(1).innerText()).not.toBe(numbers);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('banner')).toBeHidden();
  expect(String(await page.pdf({ format: 'Letter' })).match(/\/Type \/Page\b/g)).toHaveLength(1);
});

test('Present has large type that fits 1024×768, and an embed has no header', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto('/#/learn?chapter=split');
  await button(page, 'Share').click();
  const frame = await page.getByLabel(/This figure alone/).inputValue();
  await press(page, 'Escape');
  await button(page, 'Present').click();
  await expect(page.getByRole('banner')).toBeHidden();
  await expect(sentence(page)).toContainText('Route 1 is the best');
  await press(page, 'PageDown', 12);
  await expect(sentence(page)).toContainText('Its best route takes Castle');
  await expect(page.locator('.heap li')).toHaveCount(6);
  await expect(page.locator('.heap li').last()).toBeInViewport({ ratio: 0.95 });
  expect(
    await sentence(page).evaluate((element) => parseFloat(getComputedStyle(element).fontSize)),
  ).toBeGreaterThanOrEqual(24);
  expect(await page.evaluate(() => document.documentElement.scrollHeight <= innerHeight)).toBe(true);

  await page.goto('/data/index.json');
  await page.setContent(frame);
  const embedded = page.frameLocator('iframe');
  await expect(embedded.locator('.trellis')).toBeVisible();
  await expect(embedded.getByRole('banner')).toHaveCount(0);
});

test("in Predict, the rank chart's axes give away neither K nor the answer's score", async ({ page }) => {
  await page.goto('/#/learn?view=workbench&method=list-viterbi&predict=1&step=8');
  const ticks = page.locator('.chart').getByText(/^(5|22)$/);
  await expect(page.locator('.chart')).toContainText('26');
  await expect(ticks).toHaveCount(0);
  await button(page, 'Predict').click();
  await expect(ticks).toHaveCount(2);
});

test("on a phone, Learn's tabs have room around their words", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto('/#/learn?view=workbench&edit=1');
  const tab = await page.getByRole('link', { name: 'Lesson', exact: true }).boundingBox();
  expect.soft(tab.width).toBeGreaterThan(80);
  await expect(button(page, 'Predict')).toBeHidden();
});

test('in Present, a step forward from the end of a chapter opens the next', async ({ page }) => {
  await page.goto('/#/learn?short=1&present=1&step=4');
  await button(page, /^Step forward/).click();
  await expect(page.locator('.chapter-head h2')).toHaveText('Viterbi finds the best');
});
