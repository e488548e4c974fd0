/* The legend of a scene, laid out: signs and texts with their places in pixels. A pen paints it,
 * and TikZ writes it in the styles of its figure. */
#pragma once

#include "render/scene/weir-scene-private.h"

#define WEIR_LEGEND_SIZE 11.5
#define WEIR_LEGEND_SMALL_SIZE 9.0
#define WEIR_LEGEND_BADGE 7.5
#define WEIR_LEGEND_GAP 16.0 /* Between the items of a row. */

typedef enum {
  WEIR_SIGN_TEXT, /* It starts at its place. All others stand around theirs, or run from it. */
  WEIR_SIGN_LINE,
  WEIR_SIGN_CROSS,
  WEIR_SIGN_RAMP,
  WEIR_SIGN_END,
  WEIR_SIGN_DISC,
  WEIR_SIGN_LETTER,
  WEIR_SIGN_OUTSIDE,
  WEIR_SIGN_TERM,
  WEIR_SIGN_TAG, /* Small text on a pill. */
} WeirSignKind;

typedef struct {
  WeirSignKind kind;
  WeirVec at, to;
  const char *text;
  WeirInk ink;       /* Of a line, a disc or a tag, */
  const char *style; /* and the same in TikZ. */
  WeirMarkRole role;
  WeirWindowEnd end;
} WeirSign;

typedef struct {
  GArray *signs; /* WeirSign, from the back to the front. */
  WeirVec size;

  const WeirScene *scene;
  const WeirTheme *theme;
  GStringChunk *texts;
  double max_width;
  WeirVec next; /* The top left corner of the next item. */
} WeirLegend;

WeirLegend *weir_legend_new (const WeirScene *scene, const WeirTheme *theme, double max_width);
void weir_legend_free (WeirLegend *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WeirLegend, weir_legend_free)

/* For the files that lay it out. */

/* Returns: the left middle of the room for an item. */
WeirVec weir_legend_reserve (WeirLegend *self, double width, double height);
void weir_legend_break_row (WeirLegend *self);
/* Copies the text of @sign. */
void weir_legend_add (WeirLegend *self, WeirSign sign);
/* Adds @sign, which is so wide, and @text after it. */
void weir_legend_add_item (WeirLegend *self, WeirSign sign, double width, const char *text);
double weir_legend_measure (const char *text);
void weir_legend_add_terms (WeirLegend *self);
