behavior_name=goto_list
# seed: list 1 of 3
# Due at the last point on 2027-02-02T00:00:00Z. Then load goto_l11.ma.
# Its legs were checked on these: Built-in ice, coast:
# practice data, not for navigation.
<start:b_arg>
b_arg: num_legs_to_run(nodim) -2
b_arg: start_when(enum) 0
b_arg: list_stop_when(enum) 7
b_arg: list_when_wpt_dist(m) 1000
b_arg: initial_wpt(enum) 0
b_arg: end_action(enum) 0
b_arg: num_waypoints(nodim) 2
<end:b_arg>
<start:waypoints>
17900.0000 -5800.0000 # A
17948.0000 -5806.0000 # B
<end:waypoints>
