// Keeps a page's link and the reader's weather files in step.
import {caution} from "../../core/model/caution.js";
import type {Inputs, Values} from "../../core/model/input.js";
import {describeName, fileNameIn, NO_FILE, type FileName} from "../../core/wind/file-name.js";
import {onFileDrop} from "../../components/inputs/file-input.js";
import {lasting} from "../../components/state/lasting.js";
import type {Store} from "../../components/state/store.js";
import {fileBox} from "./file-box.js";
import type {Found} from "./shelf.js";

interface Use {
  readonly usesFile: (values: Values) => boolean;
  /** The inputs that switch the page to a file, for when one is dropped on it. */
  readonly toFile: Values;
  /** Whether the page needs the wind's direction and the cloud too. */
  readonly forAir?: boolean;
}

const absent = caution("absent-file", ({file}: {file: string}) => `This scenario needs ${file}.`);

export const absentFile = (name: FileName) => absent({file: name.checksum ? describeName(name) : "a weather file"});

export class PageFiles<I extends Inputs> {
  private made?: ReturnType<typeof fileBox>;

  constructor(
    private readonly store: Store<I>,
    private readonly use: Use,
  ) {
    store.subscribe(() => this.followLink());
    onFileDrop((file) => {
      store.set(use.toFile);
      this.box.open(file);
    });
  }

  /** Made when it is first needed, because it opens the browser's storage. */
  private get box() {
    this.made ??= fileBox(
      (name) => this.choose(name),
      () => this.store.refresh(),
      this.use,
    );
    return this.made;
  }

  /** The current scenario if it uses a file, and otherwise a kept one that does. */
  private get userOfFile(): Values | undefined {
    const {values, pinned} = this.store.state;
    return [values, ...pinned.map((each) => each.values)].find(this.use.usesFile);
  }

  /** A kept scenario may have been waiting for this file, so every result is worked out again. */
  private choose(name: FileName): void {
    if (this.use.usesFile(this.store.value)) this.store.set(name);
    this.store.refresh();
  }

  private followLink(): void {
    const {value} = this.store;
    const user = this.userOfFile;
    if (user !== value && value.checksum) this.store.set(NO_FILE);
    else if (user && (user === value || user.checksum)) this.box.follow(fileNameIn(user));
  }

  /** A kept scenario that names no file takes the current one. */
  nameFor(values: Values): FileName {
    return fileNameIn(values.checksum ? values : this.store.value);
  }

  /** What has become of a scenario's file, where it uses one. */
  find(values: Values): Found | undefined {
    return this.use.usesFile(values) ? this.box.find(this.nameFor(values)) : undefined;
  }

  /** The box that takes a weather file, where a scenario needs one. */
  inCell(): HTMLElement | string {
    return this.userOfFile ? lasting(this.box.element) : "";
  }
}
