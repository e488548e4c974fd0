/* The list of what the main window holds: each panel, and where it goes. */
#include "app/answer/weir-headline.h"
#include "app/answer/weir-limit-bar.h"
#include "app/answer/weir-question-bar.h"
#include "app/answer/weir-result-panel.h"
#include "app/examples/weir-example-gallery.h"
#include "app/inspector/weir-about-form.h"
#include "app/inspector/weir-arc-form.h"
#include "app/inspector/weir-node-form.h"
#include "app/inspector/weir-set-form.h"
#include "app/pages/weir-cost-view.h"
#include "app/pages/weir-loads-view.h"
#include "app/pages/weir-plot-pane.h"
#include "app/pages/weir-steps-pane.h"
#include "app/tables/weir-table.h"
#include "app/terms/weir-total-bar.h"
#include "app/what-if/weir-what-if-page.h"
#include "app/widgets/weir-shorthands.h"
#include "app/window/weir-guide.h"
#include "app/window/weir-window-private.h"

#include <glib/gi18n-lib.h>

#define SECTION_SPACING 18

static void add_dialog_action (WeirWindow *self, const char *name, void (*present) (GtkWindow *)) {
  g_autoptr (GSimpleAction) action = g_simple_action_new (name, NULL);
  g_signal_connect_swapped (action, "activate", G_CALLBACK (present), self);
  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
}

/* Returns: the box that the page scrolls. */
static GtkBox *add_side_page (WeirWindow *self, const char *name, const char *title) {
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, SECTION_SPACING));
  GtkWidget *viewport =
      g_object_new (GTK_TYPE_VIEWPORT, "scroll-to-focus", TRUE, "child", box, NULL);
  GtkWidget *page = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                                  "child", viewport, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (box), "side-page");
  gtk_stack_add_titled (self->side_pages, page, name, title);
  return box;
}

/* The pages never turn by themselves, so a dot on its tab says that there is a selection to see. */
static void mark_selection (WeirWindow *self) {
  GtkWidget *page = gtk_stack_get_child_by_name (self->side_pages, "selection");
  const gboolean any = weir_set_size (weir_document_get_selected_nodes (self->document)) > 0 ||
                       weir_set_size (weir_document_get_selected_arcs (self->document)) > 0;
  gtk_stack_page_set_needs_attention (gtk_stack_get_page (self->side_pages, page), any);
  gtk_widget_set_visible (self->no_selection, !any);
}

static GtkWidget *new_question (WeirWindow *self) {
  GtkBox *box = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 4,
                              "valign", GTK_ALIGN_CENTER, NULL);
  gtk_box_append (box, weir_panel_new (WEIR_TYPE_QUESTION_BAR, self->answer));
  gtk_box_append (box, weir_panel_new (WEIR_TYPE_LIMIT_BAR, self->answer));
  return GTK_WIDGET (box);
}

/* The first page plots what the objective trades off. */
static void choose_plot (WeirWindow *self) {
  const gboolean cheapest =
      weir_problem_get_question (weir_document_get_problem (self->document))->cheapest;
  GtkWidget *plots = gtk_stack_get_child_by_name (self->pages, "plot");
  if (plots == NULL) return;
  gtk_stack_set_visible_child_name (GTK_STACK (plots), cheapest ? "cost" : "spread");
  GtkStackPage *page = gtk_stack_get_page (self->pages, plots);
  const char *title = cheapest ? _ ("Costs") : "s(κ)";
  /* GTK builds the tab again even for the same title. */
  if (!g_str_equal (title, gtk_stack_page_get_title (page))) gtk_stack_page_set_title (page, title);
}

static void add_plots (WeirWindow *self) {
  GtkStack *plots = GTK_STACK (gtk_stack_new ());
  gtk_stack_add_named (plots, weir_plot_pane_new (self->answer), "spread");
  gtk_stack_add_named (plots, weir_cost_page_new (self->answer), "cost");
  gtk_stack_add_titled (self->pages, GTK_WIDGET (plots), "plot", "s(κ)");
  weir_follow (self->answer, "changed", choose_plot, self);
}

static void fill_side_pane (WeirWindow *self) {
  gtk_box_append (self->side_top, weir_panel_new (WEIR_TYPE_HEADLINE, self->answer));
  gtk_box_append (self->side_top, new_question (self));

  GtkBox *why = add_side_page (self, "why", _ ("Why"));
  gtk_box_append (why, weir_panel_new (WEIR_TYPE_RESULT_PANEL, self->answer));
  gtk_box_append (why, weir_panel_new (WEIR_TYPE_ABOUT_FORM, self->answer));

  /* A form shows while it has a subject. */
  const GType forms[] = {WEIR_TYPE_NODE_FORM, WEIR_TYPE_ARC_FORM, WEIR_TYPE_SET_FORM};
  GtkBox *selection = add_side_page (self, "selection", _ ("Selection"));
  for (guint i = 0; i < G_N_ELEMENTS (forms); i++)
    gtk_box_append (selection, weir_panel_new (forms[i], self->answer));
  self->no_selection =
      g_object_new (GTK_TYPE_LABEL, "label",
                    _ ("Click a node or an arc to edit it here, or drag a band around several."),
                    "wrap", TRUE, "justify", GTK_JUSTIFY_CENTER, NULL);
  gtk_widget_add_css_class (self->no_selection, "empty-page");
  gtk_box_append (selection, self->no_selection);
  weir_follow (self->document, "selection-changed", mark_selection, self);
  weir_follow (self->document, "changed", mark_selection, self);

  self->terms = weir_function_panel_new (self->answer);
  gtk_stack_add_titled (self->side_pages, GTK_WIDGET (self->terms), "function", _ ("Function b"));
  gtk_box_append (self->side_bottom, weir_panel_new (WEIR_TYPE_TOTAL_BAR, self->answer));
}

void weir_window_add_contents (WeirWindow *self) {
  /* Actions */
  weir_window_init_answer_actions (self);
  weir_window_init_edit_actions (self);
  weir_window_init_step_actions (self);
  add_dialog_action (self, "examples", weir_example_gallery_present);
  add_dialog_action (self, "guide", weir_guide_present);

  fill_side_pane (self);

  /* The bottom pane: pages. */
  add_plots (self);
  gtk_stack_add_titled (self->pages, weir_table_new (self->answer, &weir_arc_table_kind), "arcs",
                        _ ("Arcs"));
  gtk_stack_add_titled (self->pages, weir_table_new (self->answer, &weir_node_table_kind), "nodes",
                        _ ("Nodes"));
  gtk_stack_add_titled (self->pages, weir_loads_view_new (self->answer), "loads", _ ("Loads"));
  gtk_stack_add_titled (self->pages, weir_panel_new (WEIR_TYPE_STEPS_PANE, self->answer), "steps",
                        _ ("Steps"));
  gtk_stack_add_titled (self->pages, weir_what_if_page_new (self->answer), "what-if",
                        _ ("What If"));
  weir_window_add_grid_page (self);

  /* An edit, or a turn to another page, shows that a note has been read. */
  weir_follow (self->document, "changed", weir_notice_move_on, self->notice);
  weir_follow (self->pages, "notify::visible-child", weir_notice_move_on, self->notice);
}
