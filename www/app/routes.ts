// What each fragment of the site's address opens.
import { type Lesson, loadLesson, REFERENCE_PREFIX } from "../lessons/catalog.ts";
import { type Project, projectOf } from "../project/project.ts";
import type { Shelf } from "../project/shelf.ts";
import { faultIn, newWork, type Work } from "../project/work.ts";
import type { Place } from "../steps/place.ts";
import { notDownloaded } from "../workbench/on-demand.ts";
import { EXAMPLES, type Example } from "./examples.ts";

/** Some work, with what the page shows around it. */
export interface Page {
  work: Work;
  example?: Example;
  lesson?: Lesson;
  place?: Place;
}

const LESSON_PREFIX = "lesson/";

export const exampleRoute = ({ id }: Example): string => `example/${id}`;
export const workRoute = ({ id }: { id: string }): string => `work/${id}`;
export const lessonRoute = (id: string): string => (id.startsWith(REFERENCE_PREFIX) ? id : LESSON_PREFIX + id);

/** Rejects with an error whose message is written for the learner. */
export async function pageAt(route: string, shelf: Shelf): Promise<Page> {
  if (route === "") return latestPage(shelf);
  if (/^v\d/.test(route)) return linkedPage(route);
  if (route.startsWith("work/")) return savedPage(route.slice("work/".length), shelf);
  const lessonId = lessonIdIn(route);
  if (lessonId !== null) {
    const lesson = await fetchLesson(lessonId);
    return { lesson, work: await lessonWork(lesson, lesson.id, lesson.code, shelf) };
  }
  const example = EXAMPLES.find((one) => exampleRoute(one) === route);
  if (!example) throw new Error("This address leads nowhere in the playground. If it was a link, it may be damaged.");
  return { example, work: await resume(example.title, route, projectOf(example.code), shelf) };
}

/** `draft` is the lesson's id, perhaps with "/exercise" or "/solution" after it. */
export function lessonWork(lesson: Lesson, draft: string, code: string, shelf: Shelf): Promise<Work> {
  const part = draft.slice(lesson.id.length + 1);
  const title = `${lesson.title} (${part || (lesson.question ? "lesson" : "reference")})`;
  return resume(title, lessonRoute(draft), projectOf(code, { cores: lesson.cores, files: lesson.files }), shelf);
}

/** The learner's latest edit of an example or a lesson, or else that program as we wrote it. */
async function resume(title: string, origin: string, project: Project, shelf: Shelf): Promise<Work> {
  const record = (await shelf.list()).find((one) => one.origin === origin && !faultIn(one));
  const work = (record && (await shelf.take(record.id))) ?? newWork(title, origin, project);
  work.original = project.code;
  return work;
}

async function latestPage(shelf: Shelf): Promise<Page> {
  const latest = (await shelf.list()).find((record) => !faultIn(record));
  if (!latest) return firstPage();
  const lessonId = lessonIdIn(latest.origin ?? "")?.replace(/\/(exercise|solution)$/, "");
  return pageAt(lessonId ? lessonRoute(lessonId) : workRoute(latest), shelf).catch(() => savedPage(latest.id, shelf));
}

export function firstPage(): Page {
  const [example] = EXAMPLES;
  return { example, work: newWork(example.title, exampleRoute(example), projectOf(example.code)) };
}

async function savedPage(id: string, shelf: Shelf): Promise<Page> {
  const work = await shelf.take(id);
  if (!work) {
    throw new Error("This address names work that is not saved in this browser. To send work to someone, use Share.");
  }
  return { work, example: EXAMPLES.find((example) => exampleRoute(example) === work.origin) };
}

async function linkedPage(fragment: string): Promise<Page> {
  const { decodeLink } = await import("../project/link.ts").catch(() => {
    throw new Error(notDownloaded("part that opens links"));
  });
  const { project, place } = decodeLink(fragment);
  return { work: newWork("Shared program", null, project), place };
}

function lessonIdIn(route: string): string | null {
  if (route.startsWith(REFERENCE_PREFIX)) return route;
  return route.startsWith(LESSON_PREFIX) ? route.slice(LESSON_PREFIX.length) : null;
}

function fetchLesson(id: string): Promise<Lesson> {
  return loadLesson(id).catch((error) => {
    // A failed import is a TypeError in every browser.
    throw error instanceof TypeError ? new Error(notDownloaded("lesson")) : error;
  });
}
