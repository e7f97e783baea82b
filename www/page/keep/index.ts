// Keeping, sharing, importing and exporting scenes.

/**
 * Puts the opening scene in the figure, and the header's buttons in `actions`. The figure is live
 * by now, and stays unseen until this is done.
 */
export async function startKeeping(_actions: HTMLElement): Promise<void> {}
