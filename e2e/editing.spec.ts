import { PLACES, TRIPS } from '../test/cities.ts';
import { button, choose, chooseFiles, expect, field, press, region, test } from './fixtures.ts';

const headline = (page) => page.locator('.city-head h2');

async function openRiverton(page) {
  await page.goto('/#/data');
  await chooseFiles(page, { 'places.csv': PLACES, 'trips.csv': TRIPS });
  await field(page, 'City name').fill('Riverton');
  await button(page, 'Keep and explore').click();
  await expect(page).toHaveURL(/explore\?.*city=riverton/);
  await page.getByRole('link', { name: 'Data' }).click();
  await expect(headline(page)).toHaveText('Riverton has 4 places and 2 trips');
}

async function edit(page, name) {
  await button(page, `Show the visitors of ${name}`).press('Enter');
  await button(page, `Edit ${name}`).press('Enter');
}

test('a place in London is added by keyboard to a copy, which plans with it, and Undo takes both back', async ({
  page,
}) => {
  await page.goto('/#/data');
  await choose(page, 'Edit London', 'Add a place');
  await field(page, 'Name').fill('Bakery');
  await field(page, 'Position').fill('51.509, -0.13');
  await press(page, 'Enter');
  await expect(headline(page)).toHaveText('No trip of two or more stops visits Bakery');
  await expect(headline(page)).toBeFocused();
  await expect(page.getByText('Bakery is added. This is your own copy')).toBeVisible();
  await page.getByRole('link', { name: 'Plan' }).click();
  await field(page, 'Start').selectOption('Bakery');
  await expect(region(page, 'Your plan')).toContainText(/Bakery.*follow this approximate map/);
  await page.getByRole('link', { name: 'Data' }).click();
  await choose(page, 'Edit My London', 'Undo: Bakery is added.');
  await expect(headline(page)).toHaveText(/^London has 28 places/);
  await expect(page.getByRole('link', { name: 'My London' })).toHaveCount(0);
});

test('a corrected file and more trips go into the same city, and the losses are named first', async ({
  page,
}) => {
  await openRiverton(page);
  const link = page.url();
  await chooseFiles(page, { 'places.csv': PLACES.replace(/4,Docks.*/, '5,Mill,50.5,10.2,View') });
  await button(page, 'Update Riverton').click();
  await expect(page.getByRole('dialog')).toContainText(
    /Mill is added.*1 trip and 1 one-stop trip will no longer stop at Docks/,
  );
  await button(page, 'Make the change').click();
  await chooseFiles(page, { 'more.csv': 'trip,place\n1,Mill\n1,Café Noir' }, 'Files for Riverton');
  await button(page, 'Add the trips to Riverton').click();
  await button(page, 'Make the change').click();
  await expect(headline(page)).toHaveText('Riverton has 4 places and 3 trips');
  await expect(page).toHaveURL(link);
  await expect(page.getByRole('link', { name: /Riverton/ })).toHaveCount(1);
});

test('the preview of a corrected file shows the edits and the trips that stay', async ({ page }) => {
  await openRiverton(page);
  await edit(page, 'Docks');
  await field(page, 'Name').fill('Harbour');
  await button(page, 'Save').click();
  await expect(region(page, 'Harbour')).toBeVisible();
  await chooseFiles(page, { 'places.csv': `${PLACES}5,Mill,50.5,10.2,View` });
  await expect(page.getByText('It keeps your edits to Harbour.')).toBeVisible();
  await expect(page.locator('.preview')).toContainText(/Harbour.*Places5.*Trips of two or more stops2/);
  await expect(page.locator('.preview')).not.toContainText('Docks');
  await expect(page.getByText('have no trips')).toBeHidden();
});

test('trips that repeat those of the city replace them by default, and other trips are added', async ({
  page,
}) => {
  const first = page.locator('.keep button').first();
  await openRiverton(page);
  await chooseFiles(page, { 'tours.csv': 'tour,stop1,stop2\na,1,3\nb,2,4' }, 'Files for Riverton');
  await expect(first).toHaveText('Replace the trips of Riverton');
  await expect(page.locator('.figures')).toContainText('Trips of two or more stops2');
  await chooseFiles(page, { 'tours.csv': 'tour,stop1,stop2\na,3,1\nb,2,4' });
  await expect(first).toHaveText('Add the trips to Riverton');
  await expect(page.locator('.figures')).toContainText('Trips of two or more stops4');
});

test("two tabs that change one place see each other's changes, and neither is lost in silence", async ({
  page,
  context,
}) => {
  await openRiverton(page);
  const other = await context.newPage();
  await other.goto(page.url());
  for (const tab of [page, other]) await edit(tab, 'Docks');
  await field(other, 'Name').fill('Port');
  await field(page, 'Name').fill('Harbour');
  await field(page, 'Stay in minutes').fill('45');
  await button(page, 'Save').click();
  await expect(region(other, 'Edit Harbour')).toContainText('Another tab has changed this to "Harbour"');

  // The first tab changes the city while the second is waiting for an answer.
  await button(other, 'Remove').click();
  await expect(other.getByRole('dialog')).toContainText('Harbour is removed');
  await button(page, 'Edit Harbour').click();
  await field(page, 'Opening hours').fill('09:00-17:00');
  await button(page, 'Save').click();
  await expect(region(page, 'Harbour')).toContainText('09:00-17:00');
  await button(other, 'Make the change').click();
  await expect(other.getByRole('dialog')).toContainText('was changed in another tab');
  await button(other, 'Close').click();
  await expect(field(other, 'Opening hours')).toHaveValue('09:00-17:00');
  await button(other, 'Save').click();
  await expect(region(page, 'Port')).toContainText(/45 min.*09:00-17:00/);
});
